//! Two rewrites of the typed tree that keep honest rules linear.

use crate::Operation;
use crate::tree::{Form, Literal, Node};

/// Wraps each largest part that reads no outer variable in a [`Form::Constant`], and returns how many there are.
pub(crate) fn constants(root: &mut Node) -> usize {
    let mut count = 0;
    wrap(root, false, &mut count);
    count
}

/// `once` says that the node is evaluated only once anyway.
fn wrap(node: &mut Node, once: bool, count: &mut usize) {
    let constant = !once && !matches!(node.form, Form::Literal(_)) && is_closed(node);
    let repeats_last = matches!(node.form, Form::Loop(..) | Form::Iterate(..));
    let children = node.children_mut();
    let last = children.len().saturating_sub(1);
    for (index, child) in children.into_iter().enumerate() {
        wrap(
            child,
            (once || constant) && !(repeats_last && index == last),
            count,
        );
    }
    if constant {
        let form = std::mem::replace(&mut node.form, Form::Literal(Literal::Null));
        node.form = Form::Constant(
            *count,
            Box::new(Node {
                form,
                result: node.result.clone(),
                span: node.span.clone(),
            }),
        );
        *count += 1;
    }
}

fn is_closed(node: &Node) -> bool {
    // Locals are numbered once each, so a local is bound inside the node exactly if its binder is.
    let mut bound = std::collections::HashSet::new();
    node.descendants().all(|inner| {
        match &inner.form {
            Form::Variable(_) => return false,
            Form::Local(local) | Form::Take(local) => return bound.contains(local),
            Form::Let(local, _) => bound.extend([*local]),
            Form::Loop(_, locals, _) => bound.extend(locals.clone()),
            Form::Iterate(local, _) => bound.extend([*local, local + 1]),
            _ => {}
        }
        true
    })
}

/// Lets `accumulator->including(x)`, as the result of an `iterate` body, grow the collection in place.
pub(crate) fn accumulate_in_place(body: &mut Node, accumulator: usize) {
    let reads = |node: &Node| matches!(node.form, Form::Local(local) if local == accumulator);
    match &mut body.form {
        Form::If(parts) => parts[1..]
            .iter_mut()
            .for_each(|branch| accumulate_in_place(branch, accumulator)),
        Form::Let(_, parts) => accumulate_in_place(&mut parts[1], accumulator),
        Form::Call(Operation::Including | Operation::Append, operands) => {
            if let [source, item] = &mut operands[..]
                && reads(source)
                && !item.descendants().any(reads)
            {
                source.form = Form::Take(accumulator);
            }
        }
        _ => {}
    }
}
