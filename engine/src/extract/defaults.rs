//! What `run` would supply for a property that the data leaves out, and which a record therefore need not say.

use crate::library::Library;
use crate::library::formula::Access;
use crate::library::reference::TermId;
use crate::library::spec::Role;
use crate::library::template::{Expression, Slot, Target};
use crate::store::{Cell, InstanceId, Store, View};
use plcs_ocl::{Evaluator, Limits, Value};
use smallvec::SmallVec;

/// The default of the property at the end of a path through parts.
pub struct PathDefault {
    pub path: SmallVec<[Slot; 3]>,
    pub value: Supplied,
}

/// A default as it is seen from a part on its path.
#[derive(Clone, Copy)]
pub struct Assumed<'d> {
    pub path: &'d [Slot],
    pub value: &'d Supplied,
    /// Whether it comes from the template at hand, rather than from one around it.
    pub is_own: bool,
}

pub enum Supplied {
    Cells(Vec<Cell>),
    /// Data, such as the name of a class or of a record.
    Text(String),
    /// A class that a restriction gives, making the parts on the way if they are nothing but that class.
    Class(TermId),
    Unknown,
}

/// The defaults that an instance's own bindings and restrictions give, in the order in which they apply.
pub fn of(view: View, instance: InstanceId) -> Vec<PathDefault> {
    let template = &view.library[view.store[instance].template];
    let mut all = Vec::new();
    for binding in &template.bindings {
        if let Target::Member(path) = &binding.target
            && path[0] < template.public_count
            && !view.store.slot(instance, path[0]).is_null()
        {
            let value = if let [only] = &binding.values[..] {
                evaluate(view, instance, only)
            } else {
                Some(Supplied::Unknown)
            };
            if let Some(value) = value {
                let path = SmallVec::from_slice(path);
                all.push(PathDefault { path, value });
            }
        }
    }
    for (slot, member) in template
        .public()
        .iter()
        .enumerate()
        .filter(|&(slot, _)| !view.store.slot(instance, slot).is_null())
        .filter(|(_, member)| member.role == Role::Part)
    {
        for restriction in member
            .restrictions
            .iter()
            .filter(|restriction| !restriction.path.is_empty())
        {
            let inner = restriction.path.iter().map(|hop| {
                if let Access::Slot(slot) = hop.access {
                    Some(slot.into())
                } else {
                    None
                }
            });
            if let Some((path, class)) = [Some(slot)]
                .into_iter()
                .chain(inner)
                .collect::<Option<_>>()
                .zip(restriction.default)
            {
                let value = Supplied::Class(class);
                all.push(PathDefault { path, value });
            }
        }
    }
    all
}

/// `None` if the expression gives no value.
fn evaluate(view: View, instance: InstanceId, expression: &Expression) -> Option<Supplied> {
    let mut cells = Vec::new();
    if view
        .compute(&expression.formula, instance.into(), false, &mut cells)
        .is_some()
    {
        cells.retain(|cell| !cell.is_null());
        return (!cells.is_empty()).then_some(Supplied::Cells(cells));
    }
    let variables = view.variables(expression, instance.into(), None);
    Some(
        match Evaluator::new(&expression.ocl, &view, Limits::default()).evaluate(&variables) {
            Ok(Value::Null) => return None,
            Ok(Value::String(text)) => Supplied::Text(text.to_string()),
            Ok(Value::Integer(integer)) => Supplied::Text(integer.to_string()),
            Ok(Value::Object(object)) => Supplied::Cells(vec![object.into()]),
            _ => Supplied::Unknown,
        },
    )
}

/// Puts the values of a record's key in the order that `run` gives them, on which some defaults depend.
pub fn sort_key(library: &Library, store: &mut Store, record: InstanceId) {
    let template = &library[store[record].template];
    if let Some(&slot) = template
        .key
        .first()
        .filter(|&&slot| store.slot_items(record, slot).len() > 1)
    {
        let sorted = View { library, store }
            .key_order(&template.members[slot], store.slot_items(record, slot));
        store.fill_slot(record, slot, &sorted);
    }
}
