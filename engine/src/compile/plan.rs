//! Orders a template's work. The steps are the nodes of a graph, the names that an expression reads give its edges,
//! and a topological order is the plan.

use super::compiler::Compiler;
use crate::library::spec::Role;
use crate::library::template::{
    ALWAYS, Action, Binding, Expression, Slot, Step, Target, Template, Type, bit,
};
use crate::support::diagnostic::{Code, spell_loop};
use crate::support::loops;
use petgraph::algo::has_path_connecting;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;
use plcs_ocl::tree::Form;

pub(super) fn compile(compiler: &mut Compiler) {
    let template = compiler.template();
    let mut graph = Graph::new(template);
    let loops = loops::find(
        graph
            .needs
            .raw_edges()
            .iter()
            .map(|edge| (edge.source().index() as u32, edge.target().index() as u32)),
    );
    if loops.is_empty() {
        graph.add_preferences();
        compiler.template_mut().plan = graph.order();
        return;
    }
    let describe = |members: &Vec<usize>| {
        let actions = members
            .iter()
            .map(|&at| graph.needs[NodeIndex::new(at)].action);
        let binding = actions.clone().find_map(|action| {
            if let Action::Bind(at) = action {
                Some(&template.bindings[at].span)
            } else {
                None
            }
        });
        let part = actions.clone().find_map(|action| {
            if let Action::Make(at) = action {
                Some(&compiler.spec.parts[at].name.span)
            } else {
                None
            }
        });
        let mut names: Vec<_> = actions.map(|action| graph.name(action)).collect();
        names.dedup();
        if names.len() > 1 && names.first() == names.last() {
            names.pop();
        }
        (
            binding.or(part).unwrap_or(&compiler.spec.name.span).clone(),
            spell_loop(&names, |name| name.to_string()),
        )
    };
    for (span, names) in loops.iter().map(describe).collect::<Vec<_>>() {
        compiler.fail(
            Code::BindingCycle,
            &span,
            format!("these need each other: {names}"),
            "take one of the values from a public property instead",
        );
    }
}

struct Graph<'t> {
    template: &'t Template,
    /// An edge leads from a step to one that must come before it.
    needs: DiGraph<Step, ()>,
    /// For each slot, the step that first gives it values, the last before they are run, and the one that settles them.
    opened: Vec<NodeIndex>,
    supplied: Vec<NodeIndex>,
    ready: Vec<NodeIndex>,
    bindings: Vec<NodeIndex>,
}

fn reads<'e>(expressions: impl IntoIterator<Item = &'e Expression>) -> Vec<Slot> {
    expressions
        .into_iter()
        .flat_map(|expression| expression.reads.iter().copied())
        .collect()
}

impl<'t> Graph<'t> {
    fn new(template: &'t Template) -> Self {
        let mut graph = Graph {
            template,
            needs: DiGraph::new(),
            opened: Vec::new(),
            supplied: Vec::new(),
            ready: Vec::new(),
            bindings: Vec::new(),
        };
        for slot in 0..template.public_count {
            let [prepare, classify, complete] = [
                (Action::Prepare(slot), ALWAYS),
                (Action::Classify(slot), bit(slot)),
                (Action::Complete(slot), bit(slot)),
            ]
            .map(|(action, guard)| graph.add(action, [guard, ALWAYS], vec![slot]));
            graph.add_slot([prepare, classify, complete]);
        }
        for (index, part) in template.parts.iter().enumerate() {
            let guards = [
                part.each
                    .as_ref()
                    .map_or(ALWAYS, |each| each.1.formula.value_guard()),
                part.when
                    .as_ref()
                    .map_or(ALWAYS, |when| when.formula.guard()),
            ];
            let guards = if template.members[part.slot].multiplicity.min > 0
                || (part.each.is_some() && part.when.is_some())
            {
                [ALWAYS; 2]
            } else {
                guards
            };
            let mut slots = reads(part.when.iter().chain(&part.identity).chain(&part.distinct));
            slots.retain(|&slot| part.each.as_ref().is_none_or(|each| each.0 != slot));
            slots.extend(reads(part.each.iter().map(|each| &each.1)));
            let make = graph.add(Action::Make(index), guards, slots);
            let is_template = matches!(template.members[part.slot].content, Type::Template(_));
            let complete = if is_template {
                graph.add(
                    Action::Complete(part.slot),
                    [bit(part.slot), ALWAYS],
                    vec![part.slot],
                )
            } else {
                make
            };
            graph.add_slot([make, make, complete]);
            if template
                .members
                .get(part.slot + 1)
                .is_some_and(|next| next.role == Role::Item)
            {
                graph.add_slot([make; 3]);
            }
        }
        for (index, binding) in template.bindings.iter().enumerate() {
            let root = binding.target.root();
            let target = if matches!(&binding.target, Target::Member(path) if path.len() == 1) {
                ALWAYS
            } else {
                bit(root)
            };
            let values = binding
                .values
                .iter()
                .fold(0, |guard, value| guard | value.formula.value_guard());
            let step = graph.add(
                Action::Bind(index),
                [target, values],
                [reads(&binding.values), vec![root]].concat(),
            );
            graph.bindings.push(step);
        }
        for (slot, port) in template.port_slots().zip(&template.ports) {
            let step = graph.add(
                Action::Port(slot),
                [port.formula.value_guard(), ALWAYS],
                port.reads.clone(),
            );
            graph.read(step, port);
        }
        graph.add_edges();
        graph
    }

    fn add(&mut self, action: Action, guards: [u64; 2], reads: Vec<Slot>) -> NodeIndex {
        self.needs.add_node(Step {
            action,
            guards,
            reads,
            shortcut: Default::default(),
        })
    }

    fn add_slot(&mut self, [opened, supplied, ready]: [NodeIndex; 3]) {
        for (later, earlier) in [(ready, supplied), (supplied, opened)]
            .into_iter()
            .filter(|pair| pair.0 != pair.1)
        {
            self.needs.add_edge(later, earlier, ());
        }
        self.opened.push(opened);
        self.supplied.push(supplied);
        self.ready.push(ready);
    }

    /// Makes a step wait for the members that an expression names, and for the bindings to the properties it reads.
    fn read(&mut self, step: NodeIndex, expression: &Expression) {
        for &slot in expression.reads.iter().filter(|&&slot| {
            self.template.members[slot].role != Role::Item || self.ready[slot] != step
        }) {
            self.needs.update_edge(step, self.ready[slot], ());
        }
        for node in expression.ocl.root().descendants() {
            let Form::Property(source, property) = &node.form else {
                continue;
            };
            let access = crate::library::formula::Hop::from(*property).access;
            for (binding, &writer) in self.template.bindings.iter().zip(&self.bindings) {
                let Target::Object { root, property, .. } = binding.target else {
                    continue;
                };
                let from_root = if let Form::Variable(slot) = source.form {
                    slot == root
                } else {
                    expression.reads.contains(&root) && writer != step
                };
                if access == crate::library::formula::Access::Property(property) && from_root {
                    self.needs.update_edge(step, writer, ());
                }
            }
        }
    }

    /// A part that is bound whole to a nested template is passed before it has run, so that template's defaults apply.
    fn passed(&self, binding: &Binding, value: &Expression) -> Option<Slot> {
        let (slot, []) = value.formula.as_path()? else {
            return None;
        };
        let (member, root) = (
            &self.template.members[slot],
            &self.template.members[binding.target.root()],
        );
        let nested = matches!(binding.target, Target::Member(_)) && root.role == Role::Private;
        (nested && member.role == Role::Part && matches!(member.content, Type::Template(_)))
            .then_some(slot)
    }

    fn add_edges(&mut self) {
        let template = self.template;
        for part in &template.parts {
            for expression in part.expressions() {
                self.read(self.opened[part.slot], expression);
            }
        }
        for (binding, step) in template.bindings.iter().zip(self.bindings.clone()) {
            for value in &binding.values {
                match self.passed(binding, value) {
                    Some(slot) => _ = self.needs.update_edge(step, self.supplied[slot], ()),
                    None => self.read(step, value),
                }
            }
            let root = binding.target.root();
            let Target::Member(path) = &binding.target else {
                self.needs.update_edge(step, self.ready[root], ());
                continue;
            };
            if path.len() == 1 {
                self.needs.update_edge(self.opened[root], step, ());
                continue;
            }
            self.needs.update_edge(step, self.opened[root], ());
            self.needs.update_edge(
                if root < template.public_count {
                    self.supplied[root]
                } else {
                    self.ready[root]
                },
                step,
                (),
            );
            for (other, &earlier) in template.bindings.iter().zip(&self.bindings) {
                let Target::Member(outer) = &other.target else {
                    continue;
                };
                let makes_its_part = other.makes_parts
                    && !binding.makes_parts
                    && path.len() > 2
                    && outer[..2] == path[..2]
                    && !outer.starts_with(path);
                if (outer.len() < path.len() && path.starts_with(outer)) || makes_its_part {
                    self.needs.update_edge(step, earlier, ());
                }
            }
        }
    }

    /// Orders that are kept wherever the needs allow them.
    fn add_preferences(&mut self) {
        let mut preferred = Vec::new();
        for (binding, &step) in self.template.bindings.iter().zip(&self.bindings) {
            let passed = binding
                .values
                .iter()
                .filter_map(|value| self.passed(binding, value));
            preferred
                .extend(passed.map(|slot| (self.ready[slot], self.ready[binding.target.root()])));
            // A contained object is compared by value, so it is finished before it is given to its owner.
            if let Target::Object { contains: true, .. } = binding.target {
                let values = reads(&binding.values);
                let finishing = self
                    .template
                    .bindings
                    .iter()
                    .zip(&self.bindings)
                    .filter(|(other, _)| values.contains(&other.target.root()));
                preferred.extend(finishing.map(|(_, &earlier)| (step, earlier)));
            }
        }
        for (later, earlier) in preferred {
            if !has_path_connecting(&self.needs, earlier, later, None) {
                self.needs.update_edge(later, earlier, ());
            }
        }
    }

    fn order(self) -> Vec<Step> {
        let (mut search, mut order) = (DfsPostOrder::empty(&self.needs), Vec::new());
        for start in self.needs.node_indices() {
            search.move_to(start);
            order.extend(std::iter::from_fn(|| search.next(&self.needs)));
        }
        let mut steps: Vec<_> = self
            .needs
            .into_nodes_edges()
            .0
            .into_iter()
            .map(|node| Some(node.weight))
            .collect();
        let has_work = |step: &Step| match step.action {
            Action::Prepare(slot) => {
                self.template.members[slot].default.is_some()
                    || self.template.members[slot].multiplicity.min > 0
            }
            Action::Classify(slot) => self.template.members[slot]
                .restrictions
                .iter()
                .any(|one| one.default.is_some() && !one.path.is_empty()),
            Action::Complete(slot) => {
                !matches!(self.template.members[slot].content, Type::Value(_))
            }
            _ => true,
        };
        order
            .into_iter()
            .filter_map(|node| steps[node.index()].take())
            .filter(has_work)
            .collect()
    }

    fn name(&self, action: Action) -> &'t str {
        match action {
            Action::Prepare(slot)
            | Action::Classify(slot)
            | Action::Complete(slot)
            | Action::Port(slot) => &self.template.members[slot].name,
            Action::Make(part) => &self.template.members[self.template.parts[part].slot].name,
            Action::Bind(binding) => &self.template.bindings[binding].text,
            Action::Build(_) => &self.template.name,
        }
    }
}
