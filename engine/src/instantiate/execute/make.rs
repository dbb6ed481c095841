//! The steps that make private parts, and the object of a `$block` record.

use super::executor::Executor;
use super::frame::{Frame, Outcome};
use super::identity::close_key_value;
use crate::instantiate::run::Stage;
use crate::library::model::BlockId;
use crate::library::template::{Part, Slot, Template, Type};
use crate::store::{Cell, Origin, Sameness};
use crate::support::diagnostic::Position;

impl<'m> Executor<'m, '_> {
    pub fn make(&mut self, frame: &mut Frame, template: &'m Template, part: &'m Part) -> Outcome {
        let Some((variable, collection)) = &part.each else {
            let made = self.make_one(frame, template, part, None)?;
            return self.set(frame, part.slot, made);
        };
        let (mut items, mut kept, mut made) = (self.buffer(), self.buffer(), self.buffer());
        self.evaluate(collection, frame, None, &mut items)?;
        for &item in &items {
            self.run.store.set_slot(frame.instance, *variable, item);
            let one = self.make_one(frame, template, part, Some(part.slot))?;
            if !one.is_null() {
                kept.push(item);
                made.push(one);
            }
        }
        let member = &template.members[part.slot];
        let packed = if member.multiplicity.allows(made.len()) {
            self.run.store.pack(&made)
        } else {
            self.wrong_count(member, &kept, frame.position)
        };
        let variables = self.run.store.pack(&kept);
        [items, kept, made]
            .into_iter()
            .for_each(|buffer| self.recycle(buffer));
        self.set(frame, *variable, variables)
            .and_then(|()| self.set(frame, part.slot, packed))
    }

    fn make_one(
        &mut self,
        frame: &Frame,
        template: &Template,
        part: &'m Part,
        pair: Option<Slot>,
    ) -> Outcome<Cell> {
        let mut values = self.buffer();
        part.when
            .iter()
            .try_for_each(|when| self.evaluate(when, frame, pair, &mut values))?;
        let made = match template.members[part.slot].content {
            _ if part.when.is_some() && values.pop() != Some(Cell::TRUE) => Cell::NULL,
            Type::Template(inner) => self
                .new_instance(inner, Origin::Private, frame.position)
                .into(),
            Type::Object(block) if part.identity.is_empty() => {
                if let Some(distinct) = &part.distinct {
                    self.evaluate(distinct, frame, pair, &mut values)?;
                }
                self.new_object(
                    block,
                    part.entity || frame.is_line || values.pop() == Some(Cell::TRUE),
                    frame.position,
                )
            }
            Type::Object(block) => {
                for expression in &part.identity {
                    let start = values.len();
                    self.evaluate(expression, frame, pair, &mut values)?;
                    close_key_value(self.view(), &mut values, start);
                }
                self.identities
                    .object(
                        self.library,
                        &mut self.run.store,
                        block,
                        &values,
                        frame.position,
                    )
                    .into()
            }
            Type::Value(_) | Type::Unknown => Cell::NULL,
        };
        self.recycle(values);
        Ok(made)
    }

    #[inline]
    pub fn new_object(&mut self, block: BlockId, entity: bool, position: Position) -> Cell {
        let sameness = if entity || self.library.model[block].root {
            Sameness::Entity
        } else {
            Sameness::Contained
        };
        self.run.store.add_object(block, sameness, position).into()
    }

    pub fn build(&mut self, frame: &mut Frame, template: &Template, block: BlockId) -> Outcome {
        let is_part = self.run.store[frame.instance].origin == Origin::Part
            && !self.library.model[block].root;
        let object = self.run.store.add_object(
            block,
            if is_part {
                Sameness::Part
            } else {
                Sameness::Entity
            },
            frame.position,
        );
        let mut values = self.buffer();
        for (index, property) in self.library.model.properties(block) {
            values.clear();
            values.extend_from_slice(self.run.store.slot_items(frame.instance, index.into()));
            self.merger()
                .add_values(object, index, property, &values, frame.position)?;
        }
        self.recycle(values);
        self.set(frame, template.first_port, object.into())
    }
}
