//! What the model itself contributes: a template for each block, and the rules of blocks and value types.

use super::expressions::{check, require_boolean};
use super::template::{ALWAYS, Action, Constraint, Member, Step, Template, Type, bit};
use super::types::Types;
use crate::diagnostic::{Diagnostic, Severity};
use crate::library::Library;
use crate::model::{BlockId, Content, Model, Multiplicity};
use crate::spec::{Ocl, Role, Test};
use crate::text::fields::Word;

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
        members.push(Member::new(&property.name, role, property.content.into(), property.multiplicity));
        let steps = [
            (property.multiplicity.min > 0, Action::Prepare(slot), ALWAYS),
            (role != Role::Value, Action::Complete(slot), bit(slot)),
        ];
        plan.extend(steps.into_iter().filter(|step| step.0).map(|(_, action, guard)| Step {
            action,
            guards: [guard, ALWAYS],
            reads: vec![slot],
            shortcut: Default::default(),
        }));
    }
    let public_count = members.len();
    members.push(Member::new("object", Role::Port, Type::Object(block), Multiplicity::ONE));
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

/// The rules that the model states for a block or a value type.
pub fn model_constraints(library: &Library, of: Type, findings: &mut Vec<Diagnostic>) -> Vec<Constraint> {
    let (written, source) = match of {
        Type::Object(block) => (&library.model[block].constraints, library.model[block].source.as_ref()),
        Type::Value(value) => (&library.model[value].constraints, Some(&library.model[value].source)),
        Type::Template(_) | Type::Unknown => return Vec::new(),
    };
    let types = Types { library, own: None, unsettled: false };
    let mut scope = plcs_ocl::Scope::default();
    (scope.variables, scope.check_patterns) = (vec![("self".into(), types.ocl_type(of, false))], true);
    let compile = |(name, text): &(String, String)| {
        let source = source?;
        let span = source.span(source.text.find(text).map_or(0..0, |at| at..at + text.len()));
        let ocl = Ocl::parse(Word { text: text.clone(), span }, 0, findings);
        let checked = check(&ocl, &types, &scope, 0).and_then(|expression| require_boolean(expression, &ocl, &types));
        let test = Test::Holds(checked.map_err(|found| findings.extend(found)).ok()?);
        Some(Constraint { name: name.clone(), message: None, severity: Severity::Error, test })
    };
    written.iter().filter_map(compile).collect()
}
