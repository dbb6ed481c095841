template: OASIS:Part
description: The design of a part, with one version and one view.
subject: parts
source:
  page: https://docs.oasis-open.org/plcs/plcslib/v1.0/csprd01/data/contexts/OASIS/templates/Part/template_block_defn.html
  coverage: some properties
  notes: "`names` and `descriptions` are added."
basedOn: OASIS:Product
rename: {Product: Part, product: part}
tree: {link: OASIS:PartAssembly, name: names}

references:
  configurationStatus:
    type: OASIS:StateAssertion
    multiplicity: 0..1
    description: The state of this version. The name of an individual makes the assertion.
    create: OASIS:StateAssertion

private:
  status: {type: StateAssignment, when: configurationStatus->notEmpty()}

bindings:
  partVersion.stateAssignment: status
  status.assignedState: configurationStatus.state

ports:
  identifier: ids->first().identifier

example:
  - ids: PU-100
    versionId: A
    names: Fuel pump
    descriptions: Electric and submerged.
    classifications: sample:SamplePart
    configurationStatus: rdl:Approval_granted
    viewDefinitionContext: {lifeCycleStage: rdl:Development_stage}

models:
  ap239:
    private:
      partViewDefinition: {type: PartView}
    bindings:
      part.name: names.descriptor
      part.description: descriptions.descriptor
      partVersion.viewDefinitions: ~
      partVersion.views: partViewDefinition
