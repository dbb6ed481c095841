//! A record that has run, to what a property gets of it.

use super::resolver::{Fitting, Resolver};
use crate::instantiate::run::Stage;
use crate::library::template::{Member, Type};
use crate::store::{Cell, InstanceId, State};
use crate::support::diagnostic::{Code, Diagnostic, Position, quoted, suggest};

impl Resolver<'_, '_> {
    /// What a property gets of what was named. Of an instance that has run: itself, the port that `written` names, or
    /// the first that fits.
    #[inline(always)]
    pub fn take(
        &mut self,
        named: Cell,
        written: Cell,
        member: &Member,
        position: Position,
    ) -> Cell {
        let Some(instance) = named.instance() else {
            return named;
        };
        match self.run.store[instance] {
            own if own.state != State::Done => Cell::FAULT,
            own if matches!(member.content, Type::Template(wanted)
                if self.library.is_kind_of(own.template, wanted))
                && self.loaded.names.port(&self.run.store, written).is_none() =>
            {
                named
            }
            _ => self.take_port(instance, written, member, position),
        }
    }

    fn take_port(
        &mut self,
        instance: InstanceId,
        written: Cell,
        member: &Member,
        position: Position,
    ) -> Cell {
        let (fitting, library, store) = (
            self.fitting(instance, member.content),
            self.library,
            &self.run.store,
        );
        let port = self.loaded.names.port(store, written);
        if let (Fitting::AtPort(slot), None) = (fitting, port)
            && !store.slot(instance, slot).is_null()
        {
            return store.slot(instance, slot);
        }
        let template = &library[store[instance].template];
        let fits = |cell: &Cell| match (cell.object(), member.content) {
            (Some(object), Type::Object(wanted)) => library.model.is(store[object].block, wanted),
            (_, Type::Template(wanted)) => cell
                .instance()
                .is_some_and(|own| library.is_kind_of(store[own].template, wanted)),
            _ => self.view().type_of(*cell) == member.content,
        };
        let slots = template
            .port_slots()
            .filter(|&slot| port.is_none_or(|port| template.members[slot].name == port));
        let found = slots
            .map(|slot| store.slot(instance, slot))
            .find(|value| !value.is_null() && store.items(value).iter().all(fits));
        found.unwrap_or_else(|| self.no_port(instance, written, member, position))
    }

    #[cold]
    fn no_port(
        &mut self,
        instance: InstanceId,
        written: Cell,
        member: &Member,
        position: Position,
    ) -> Cell {
        let (library, store, position) = (
            self.library,
            &self.run.store,
            self.loaded
                .names
                .written_at(&self.run.store, written)
                .unwrap_or(position),
        );
        let port = self.loaded.names.port(store, written);
        let (template, Some(port)) = (&library[store[instance].template], port) else {
            return self.misfit(instance, member, position);
        };
        let finding = match template.port(port) {
            None => {
                let help = suggest(
                    port,
                    template
                        .port_slots()
                        .map(|slot| &template.members[slot].name),
                    "leave `$port` out",
                );
                Diagnostic::new(
                    Code::UnknownPort,
                    format!("{} has no port {}", template.name, quoted(port)),
                    help,
                )
            }
            Some(slot) => {
                let (record, wanted) = (
                    self.name_record(store[instance].position),
                    library.type_name(member.content),
                );
                let given = self.view().describe_all(store.slot_items(instance, slot));
                let message = format!(
                    "`{}` takes {wanted}, but port `{port}` of {record} gives {given}",
                    member.name
                );
                Diagnostic::new(
                    Code::WrongReference,
                    message,
                    "name another port, or leave `$port` out",
                )
            }
        };
        self.report(position, finding)
    }
}
