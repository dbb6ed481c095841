//! The template that each block of the model has.

use super::template::{ALWAYS, Action, Member, Step, Template, Type, bit};
use crate::library::model::{BlockId, Content, Model, Multiplicity};
use crate::library::spec::Role;

/// The template of `$block` records: a public property for each of the block's, and one port.
pub fn block_template(model: &Model, block: BlockId) -> Template {
    let (mut members, mut plan) = (Vec::new(), Vec::new());
    for (index, property) in model.properties(block) {
        let role = match property.content {
            Content::Value(_) => Role::Value,
            Content::Contains(_) => Role::Part,
            Content::Refers(_) => Role::Reference,
        };
        let slot = usize::from(index);
        members.push(Member::new(
            &property.name,
            role,
            property.content.into(),
            property.multiplicity,
        ));
        let steps = [
            (property.multiplicity.min > 0, Action::Prepare(slot), ALWAYS),
            (role != Role::Value, Action::Complete(slot), bit(slot)),
        ];
        plan.extend(
            steps
                .into_iter()
                .filter(|step| step.0)
                .map(|(_, action, guard)| Step {
                    action,
                    guards: [guard, ALWAYS],
                    reads: vec![slot],
                    shortcut: Default::default(),
                }),
        );
    }
    let public_count = members.len();
    members.push(Member::new(
        "object",
        Role::Port,
        Type::Object(block),
        Multiplicity::ONE,
    ));
    plan.push(Step {
        action: Action::Build(block),
        guards: [ALWAYS; 2],
        reads: (0..public_count).collect(),
        shortcut: Default::default(),
    });
    let primary = model[block].primary.map(usize::from);
    Template {
        name: model[block].name.clone(),
        members,
        public_count,
        first_port: public_count,
        primary,
        plan,
        ..Template::default()
    }
}
