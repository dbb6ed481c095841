//! The element of a choice: its attributes, and which alternatives stand in it.

use super::builder::Builder;
use super::open::{Choosing, Open, Place, Wrapper};
use crate::exchange::read::events::Start;
use crate::library::model::{Choice, ChoicePart};
use crate::store::{Cell, Status};
use crate::support::diagnostic::Code;

impl<'b> Builder<'b> {
    fn choice(&self, place: Place) -> Option<(ChoicePart, &'b Choice)> {
        self.property(place)
            .choice
            .map(|part| (part, self.model.choice(part)))
    }

    pub(super) fn open_choice(&mut self, element: &Start, place: Place) -> Open {
        let attributes = self.choice(place).map_or(&[][..], |own| &own.1.attributes);
        for (key, value) in element.attributes() {
            match attributes.iter().find(|known| known.0 == key) {
                Some(&(_, part)) => self.attribute(
                    Place {
                        index: place.index + part,
                        ..place
                    },
                    value,
                    element.offset,
                ),
                None => self.unknown_attribute(element, key),
            }
        }
        Open::Choice(Choosing {
            place,
            picks: 0,
            last: 0,
            run: 0,
            offset: element.offset,
        })
    }

    pub(super) fn in_choice(&mut self, element: &Start, mut open: Choosing) -> Open {
        let Some((part, choice)) = self.choice(open.place) else {
            return Open::Skipped;
        };
        let (name, within) = (element.name.local, &self.property(open.place).xml_name);
        let Some(at) = choice.alternatives.iter().position(|own| own.name == name) else {
            self.update(Open::Choice(Choosing {
                picks: open.picks.max(part.picks.min),
                ..open
            }));
            self.store[open.place.object].status = Status::Dropped;
            return self.unknown(
                element,
                within,
                choice.alternatives.iter().map(|own| own.name.as_str()),
            );
        };
        let alternative = &choice.alternatives[at];
        if open.run == 0 || usize::from(open.last) != at || open.run >= alternative.occurs.max {
            self.end_run(open);
            open = Choosing {
                picks: open.picks + 1,
                last: at as u16,
                run: 0,
                ..open
            };
        }
        self.update(Open::Choice(Choosing {
            run: open.run + 1,
            ..open
        }));
        if open.picks > part.picks.max {
            let message = format!(
                "`{within}` takes {}, but `{name}` is one more",
                part.picks.in_words()
            );
            return self.fail(Code::Multiplicity, element.offset, message, "remove it");
        }
        let place = Place {
            index: open.place.index + alternative.part,
            ..open.place
        };
        match alternative.is_set {
            true => Open::Wrapper(Wrapper {
                place,
                count: 0,
                least: 2,
                offset: element.offset,
            }),
            false => self.item(element, place, 1, alternative.block),
        }
    }

    /// Sees that the last alternative has stood as many times as it must.
    fn end_run(&mut self, open: Choosing) {
        if let Some((_, choice)) = self.choice(open.place).filter(|_| open.run > 0) {
            self.require(
                open.place,
                open.run,
                choice.alternatives[usize::from(open.last)].occurs.min,
                open.offset,
            );
        }
    }

    pub(super) fn end_choice(&mut self, open: Choosing) {
        let Some((part, choice)) = self.choice(open.place) else {
            return;
        };
        self.end_run(open);
        if !choice.may_be_empty {
            self.require(open.place, open.picks, part.picks.min, open.offset);
        } else if open.picks == 0 && !part.is_required {
            let Place { object, index } = open.place;
            if (index..index + choice.part_count)
                .all(|part| self.store.packed(object, part).is_null())
            {
                self.store.add_first_value(object, index, Cell::NULL);
            }
        }
    }

    /// Reports an element that holds too few, and leaves its object out of the rules, which would say so again.
    pub(super) fn require(&mut self, place: Place, count: u32, least: u32, offset: u32) {
        if count < least {
            let message = format!(
                "`{}` takes at least {least} here, but has {count}",
                self.property(place).xml_name
            );
            self.fail(
                Code::Multiplicity,
                offset,
                message,
                "add what it lacks, or remove it",
            );
            self.store[place.object].status = Status::Dropped;
        }
    }
}
