//! Values that reach no object, and objects that need a value which may be absent.

use crate::compile::compiler::Compiler;
use crate::library::Library;
use crate::library::model::Base;
use crate::library::spec::Role;
use crate::library::template::{
    ALWAYS, Binding, Expression, Member, Part, Slot, Target, Template, Type, bit,
};
use crate::support::diagnostic::{Code, Diagnostic};
use plcs_ocl::Operation;
use plcs_ocl::tree::{Form, Node};

pub fn check(compiler: &mut Compiler) {
    let (library, template) = (&*compiler.library, compiler.template());
    let at_risk = (0..template.public_count)
        .filter_map(|slot| Some((slot, outlets(library, template, slot)?)))
        .collect();
    if compiler.is_whole() && !compiler.types().unsettled {
        let unused = (0..template.public_count).filter_map(|slot| only_tested(compiler, slot));
        let absent = template
            .bindings
            .iter()
            .filter_map(|binding| may_be_absent(compiler, binding));
        let found: Vec<_> = unused
            .chain(absent)
            .chain(
                template
                    .parts
                    .iter()
                    .filter_map(|part| unread_item(compiler, part)),
            )
            .collect();
        compiler
            .findings
            .extend(found.into_iter().map(Diagnostic::warning));
    }
    compiler.template_mut().at_risk = at_risk;
}

fn is_flag(library: &Library, member: &Member) -> bool {
    matches!(member.content, Type::Value(value) if library.model[value].base == Base::Boolean)
}

/// If a property reaches objects only through members that may be absent, a guard of those.
fn outlets(library: &Library, template: &Template, slot: Slot) -> Option<u64> {
    let (member, reads) = (&template.members[slot], |expression: &Expression| {
        expression.reads.contains(&slot)
    });
    // The objects of a part are reported when they get no owner, and a flag does its work in a condition.
    let is_judged_elsewhere =
        (member.role == Role::Part && !member.only_read) || is_flag(library, member);
    let is_holder = template.bindings.iter().any(|binding| {
        binding.target.root() == slot && matches!(binding.target, Target::Object { .. })
    });
    let is_taken = template.ports.iter().any(reads)
        || template
            .parts
            .iter()
            .any(|part| part.each.iter().any(|each| reads(&each.1)));
    let mut guard = template
        .parts
        .iter()
        .filter(|part| part.identity.iter().any(reads))
        .fold(0, |guard, part| guard | bit(part.slot));
    for binding in template
        .bindings
        .iter()
        .filter(|binding| binding.values.iter().any(reads))
    {
        let is_default = binding.target.root() < template.public_count
            && matches!(binding.target, Target::Member(_));
        guard |= if is_default {
            ALWAYS
        } else {
            bit(binding.target.root())
        };
    }
    let is_certain = (0..template.first_port)
        .any(|outlet| guard & bit(outlet) != 0 && is_always_there(template, outlet));
    (guard != 0
        && guard & ALWAYS == 0
        && bit(slot) != ALWAYS
        && !(is_judged_elsewhere || is_holder || is_taken || is_certain))
        .then_some(guard)
}

fn is_always_there(template: &Template, slot: Slot) -> bool {
    match template.parts.iter().find(|part| part.slot == slot) {
        Some(part) => part.when.is_none() && part.each.is_none(),
        None => template.members[slot].multiplicity.min > 0,
    }
}

/// How often an expression reads a member for its value, rather than to ask if it is there.
fn value_reads(expression: &Expression, slot: Slot) -> usize {
    let is_it = |node: &Node| matches!(node.form, Form::Variable(variable) if variable == slot);
    let is_test = |node: &&Node| match &node.form {
        Form::Call(Operation::IsEmpty | Operation::NotEmpty | Operation::IsUndefined, operands) => {
            match &operands[0].form {
                Form::Call(Operation::ToSet, single) => is_it(&single[0]),
                _ => is_it(&operands[0]),
            }
        }
        _ => false,
    };
    let root = expression.ocl.root();
    root.descendants().filter(|node| is_it(node)).count()
        - root.descendants().filter(is_test).count()
}

/// A value that is asked for, and of which only its presence counts.
fn only_tested(compiler: &Compiler, slot: Slot) -> Option<Diagnostic> {
    let (template, member) = (compiler.template(), &compiler.template().members[slot]);
    let is_holder = template.bindings.iter().any(|binding| {
        binding.target.root() == slot && matches!(binding.target, Target::Object { .. })
    });
    let first = compiler
        .expressions()
        .find(|expression| expression.reads.contains(&slot))?;
    // A part that is given as `true` has nothing but its presence.
    if member.role == Role::Part
        || is_holder
        || compiler
            .expressions()
            .any(|expression| value_reads(expression, slot) > 0)
    {
        return None;
    }
    let name = &member.name;
    let finding = match is_flag(compiler.library, member) {
        true => Diagnostic::new(
            Code::LostValue,
            format!("this asks only whether `{name}` is given, so `false` counts as `true`"),
            format!("write `{name} = true`"),
        ),
        false => Diagnostic::new(
            Code::LostValue,
            format!("this asks only whether `{name}` is given, and its value reaches no object"),
            "bind it to a private part",
        ),
    };
    Some(finding.at(&first.locate(first.ocl.root())))
}

/// An `each` whose items are only counted.
fn unread_item(compiler: &Compiler, part: &Part) -> Option<Diagnostic> {
    let (template, (item, collection)) = (compiler.template(), part.each.as_ref()?);
    let source = collection
        .formula
        .as_path()
        .map(|path| path.0)
        .filter(|&slot| slot < template.public_count)?;
    let is_used = |slot: Slot| {
        let is_read = compiler.expressions().any(|expression| {
            !std::ptr::eq(expression, collection) && value_reads(expression, slot) > 0
        });
        is_read
            || template.bindings.iter().any(|binding| {
                binding.target.root() == slot && matches!(binding.target, Target::Object { .. })
            })
    };
    let (name, item_name) = (
        &template.members[source].name,
        &template.members[*item].name,
    );
    let message = format!(
        "nothing reads `{item_name}`, so the values of `{name}` are only counted, and reach no \
         object"
    );
    let help = format!(
        "bind `{item_name}` to a property of `{0}`, or `{0}` to one of `{item_name}`",
        template.members[part.slot].name
    );
    (!is_used(*item) && !is_used(source))
        .then(|| Diagnostic::new(Code::LostValue, message, help).at(&collection.span))
}

/// A binding that is all that a required property has, and that takes a value which a record may leave out.
fn may_be_absent(compiler: &Compiler, binding: &Binding) -> Option<Diagnostic> {
    let (library, template) = (&*compiler.library, compiler.template());
    let ([value], part) = (
        &binding.values[..],
        template
            .parts
            .iter()
            .find(|part| part.slot == binding.target.root())?,
    ) else {
        return None;
    };
    let source = value
        .formula
        .as_path()
        .map(|path| path.0)
        .filter(|&slot| slot < template.public_count)?;
    let is_required = match (&binding.target, template.members[part.slot].content) {
        (Target::Object { path, property, .. }, Type::Object(block)) if path.is_empty() => library
            .model
            .index_of(block, *property)
            .is_some_and(|index| library.model[block].required.contains(&index)),
        (Target::Member(path), Type::Template(nested)) => {
            path.len() == 2 && library[nested].needs(path[1])
        }
        _ => false,
    };
    let member = &template.members[source];
    let is_optional = member.multiplicity.min == 0
        && member.default.is_none()
        && !template.has_default_binding(source);
    // A condition on another private part, or a rule, may well see to it.
    let is_guarded = part
        .when
        .iter()
        .chain(part.each.iter().map(|each| &each.1))
        .any(|test| {
            test.reads
                .iter()
                .any(|&slot| slot == source || slot >= template.public_count)
        })
        || template
            .constraints
            .iter()
            .flat_map(|rule| rule.test.expressions())
            .any(|test| test.reads.contains(&source));
    let (name, part_name) = (&member.name, &template.members[part.slot].name);
    let message = format!(
        "`{}` is required, but `{name}` may be absent, and such a record would fail",
        binding.text
    );
    let help = format!(
        "give `{part_name}` the condition `when: {name}->notEmpty()`, or make `{name}` required"
    );
    let written = compiler
        .spec
        .parts
        .iter()
        .find(|written| written.name.text == *part_name)?;
    (is_required && is_optional && !is_guarded).then(|| {
        Diagnostic::new(Code::Doubtful, message, help)
            .at(&written.name.span)
            .related(&binding.span, "the binding")
    })
}
