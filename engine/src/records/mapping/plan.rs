//! One table of a mapping, checked against its templates.

use super::cells::{Computation, Getter, Inputs};
use super::definition::{Column, Layout, TableMapping};
use crate::compile::Templates;
use crate::library::Library;
use crate::library::spec::{Ocl, Role};
use crate::library::template::{Slot, TemplateId};
use crate::records::setting::Setting;
use crate::records::shape::{check_header, find_property, is_key_path};
use crate::support::diagnostic::{Code, Diagnostic, has_errors, quoted, suggest};
use crate::support::text::fields::Word;
use plcs_ocl::NoModel;

/// What starts the path of a property of the link.
pub const LINK: &str = "link.";

/// The template that links two records of a tree.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    pub template: TemplateId,
    pub parent: Slot,
    pub child: Slot,
}

impl Link {
    /// The link that a template names, or what is wrong with that.
    pub fn of(templates: &mut Templates, id: TemplateId) -> Result<Link, Diagnostic> {
        let (name, spec) = (
            templates.library[id].name.clone(),
            templates.library[id].spec.clone(),
        );
        let Some(tree) = spec.as_ref().and_then(|spec| spec.tree.as_ref()) else {
            let help = "in its spec, write `tree: {link: Context:Name, parent: REFERENCE, child: \
                        REFERENCE}`; or name the template of the things themselves, rather than \
                        that of their links";
            return Err(Diagnostic::new(
                Code::MissingKey,
                format!("{name} does not say which template links two of its records"),
                help,
            ));
        };
        let template = templates.load(&tree.link.text).ok_or_else(|| {
            templates
                .catalog
                .unknown(&tree.link.text)
                .at(&tree.link.span)
        })?;
        let (library, link) = (&templates.library, &templates.library[template]);
        let end = |end: &Word| {
            let references = link
                .public()
                .iter()
                .filter(|member| member.role == Role::Reference)
                .map(|member| &member.name);
            let Some(slot) = link
                .property(&end.text)
                .filter(|&slot| link.members[slot].role == Role::Reference)
            else {
                let help = suggest(
                    &end.text,
                    references,
                    "name its references under `parent` and `child`",
                );
                return Err(Diagnostic::new(
                    Code::UnknownProperty,
                    format!("{} has no reference `{}`", link.name, end.text),
                    help,
                )
                .at(&end.span));
            };
            if library.fits(id, link.members[slot].content) || link.broken {
                return Ok(slot);
            }
            let message = format!(
                "`{}` of {} takes {}, and {name} gives none",
                end.text,
                link.name,
                library.type_name(link.members[slot].content)
            );
            Err(Diagnostic::new(
                Code::BindingType,
                message,
                "name another link, or give the template a port of that type",
            )
            .at(&end.span))
        };
        Ok(Link {
            template,
            parent: end(&tree.parent)?,
            child: end(&tree.child)?,
        })
    }
}

/// What a value of a row is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Record,
    Link,
    /// The record that a parent column names.
    Parent,
}

#[derive(Debug, Clone)]
pub struct Target {
    pub owner: Owner,
    /// From its owner.
    pub path: String,
    pub getter: Getter,
}

#[derive(Debug, Clone)]
pub struct Plan {
    pub table: TableMapping,
    pub template: TemplateId,
    pub link: Option<Link>,
    pub inputs: Inputs,
    pub targets: Vec<Target>,
    pub layout: Option<Layout<Getter>>,
    pub condition: Option<Computation>,
    pub fill_down: Vec<usize>,
    pub settings: Vec<Setting>,
}

impl Plan {
    /// `None` if it has errors, which have been reported.
    pub fn new(
        templates: &mut Templates,
        table: &TableMapping,
        findings: &mut Vec<Diagnostic>,
    ) -> Option<Plan> {
        let (before, written) = (findings.len(), &table.template);
        let placed = |finding: Diagnostic| {
            if finding.0.span.is_some() {
                finding
            } else {
                finding.at(&written.span)
            }
        };
        let template = templates
            .find(&written.text)
            .map_err(|finding| findings.push(placed(finding)))
            .ok()?;
        let link = (table.tree.is_some() || table.root.is_some())
            .then(|| Link::of(templates, template))
            .transpose();
        let link = link
            .map_err(|finding| findings.push(placed(finding)))
            .ok()?;
        if let Some(name) = table
            .root
            .as_ref()
            .and_then(|root| root.get("$template")?.text())
        {
            findings.extend(templates.find(name).err().map(placed));
        }
        if has_errors(&templates.findings) {
            return None;
        }
        let mut inputs = Inputs::default();
        let layout = table
            .tree
            .as_ref()
            .map(|layout| layout.map(|column| Getter::new(column, &mut inputs, findings)));
        let condition = table
            .condition
            .as_ref()
            .and_then(|ocl| condition(ocl, &mut inputs, findings));
        let fill_down = table
            .fill_down
            .iter()
            .map(|name| inputs.add(name))
            .collect();
        let (targets, settings) = Default::default();
        let mut plan = Plan {
            table: table.clone(),
            template,
            link,
            inputs,
            targets,
            layout,
            condition,
            fill_down,
            settings,
        };
        for (path, column) in &table.columns {
            let added = plan.add_target(&templates.library, &path.text, column, findings);
            findings.extend(added.err().map(|finding| finding.at(&path.span)));
        }
        for (path, value) in &table.settings {
            let added = plan
                .owner(&templates.library, &path.text)
                .and_then(|(_, owner, rest)| {
                    Setting::add(
                        &mut plan.settings,
                        &templates.library,
                        owner,
                        rest,
                        value.clone(),
                    )
                });
            findings.extend(added.err().map(|finding| finding.at(&path.span)));
        }
        (!has_errors(&findings[before..])).then_some(plan)
    }

    /// Whose property a path is, that one's template, and the rest of the path.
    pub fn owner<'p>(
        &self,
        library: &Library,
        path: &'p str,
    ) -> Result<(Owner, TemplateId, &'p str), Diagnostic> {
        let Some(rest) = path.strip_prefix(LINK) else {
            return Ok((Owner::Record, self.template, path));
        };
        let Some(link) = self.link else {
            let help = "give the table a `tree`, or a `root` for a flat list";
            let finding = Diagnostic::new(
                Code::MissingKey,
                format!(
                    "{} belongs to a link, and the table makes none",
                    quoted(path)
                ),
                help,
            );
            return check_header(library, self.template, path)
                .map(|()| (Owner::Record, self.template, path))
                .map_err(|_| finding);
        };
        let (first, below) = rest.split_once('.').unwrap_or((rest, ""));
        match find_property(&library[link.template], first) {
            Some(end)
                if end == link.parent
                    && !below.is_empty()
                    && matches!(self.layout, Some(Layout::Parent(_))) =>
            {
                Ok((Owner::Parent, self.template, below))
            }
            Some(end) if end == link.parent || end == link.child => {
                let help = "the row itself is the child, and `tree` names the parent";
                Err(Diagnostic::new(
                    Code::BadTarget,
                    format!("{} is given by the tree", quoted(path)),
                    help,
                ))
            }
            _ => Ok((Owner::Link, link.template, rest)),
        }
    }

    pub fn add_target(
        &mut self,
        library: &Library,
        path: &str,
        column: &Column,
        findings: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let (owner, template, rest) = self.owner(library, path)?;
        check_header(library, template, rest).map_err(|(segment, lacking)| {
            let own = lacking
                .iter()
                .flat_map(|&lacking| library[lacking].public())
                .map(|member| &member.name);
            let help = match self.link.filter(|link| {
                owner == Owner::Record && check_header(library, link.template, path).is_ok()
            }) {
                Some(_) => format!("did you mean `{LINK}{path}`?"),
                None => suggest(segment, own, "`engine show` lists the properties"),
            };
            Diagnostic::new(
                Code::UnknownProperty,
                format!(
                    "{} has no property {}",
                    library[template].name,
                    quoted(rest)
                ),
                help,
            )
        })?;
        self.targets.push(Target {
            owner,
            path: rest.to_owned(),
            getter: Getter::new(column, &mut self.inputs, findings),
        });
        Ok(())
    }

    /// The target that gives the record its key.
    pub fn key(&self, library: &Library) -> Option<usize> {
        self.targets.iter().position(|target| {
            target.owner == Owner::Record && is_key_path(library, self.template, &target.path)
        })
    }
}

fn condition(
    ocl: &Ocl,
    inputs: &mut Inputs,
    findings: &mut Vec<Diagnostic>,
) -> Option<Computation> {
    let condition = Computation::new(ocl, inputs, findings)?;
    if *condition.result() != plcs_ocl::Type::Boolean {
        let message = format!(
            "expected a condition, found {}",
            condition.result().name(&NoModel)
        );
        findings.push(
            Diagnostic::new(
                Code::NotBoolean,
                message,
                "compare the column, as in `Status = 'Released'`",
            )
            .at(&ocl.scalar.span),
        );
    }
    Some(condition)
}
