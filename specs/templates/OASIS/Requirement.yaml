template: OASIS:Requirement
description: A stated need, as text or as a value.
subject: parts
source:
  page: http://docs.oasis-open.org/plcs/plcslib/v1.0/cs01/data/contexts/OASIS/templates/Requirement/template.html
  coverage: properties
basedOn: OASIS:Product
rename: {Product: Requirement, product: requirement, ids: identifications, versionId: versionIds}

references:
  viewDefinitionContext: ~
  context: {type: OASIS:ViewDefinitionContext, multiplicity: 0..1, default: {}}

parts:
  versionIds: {multiplicity: 0..*}
  names: ~
  descriptions: ~
  classifications: {restrict: ~}
  propertyDefinition: {type: ValueWithUnit, multiplicity: 0..1, create: OASIS:Quantity}
  textDefinition: {type: LocalizedString, multiplicity: 0..1}

private:
  requirementViewDefinition: {identity: [requirementVersion, context.viewDefinitionContext]}
  statement: {type: OASIS:PropertyValueText, when: textDefinition->notEmpty()}

bindings:
  requirement.description: ~
  requirementViewDefinition.initialContext: context.viewDefinitionContext
  requirementViewDefinition.definitionalRepresentations: [statement.propertyValue, propertyDefinition]
  statement.property: "'rdl:Requirement_text'"
  statement.value: textDefinition

constraints:
  GivenOnce: {ocl: "Requirement::allInstances()->isUnique(identifications, versionIds, context)"}
  SameNames: ~

example:
  - identifications: REQ-12
    versionIds: B
    classifications: sample:Preferred
    textDefinition: The pump shall weigh no more than this.
    propertyDefinition: {property: sample:Mass, value: 2.5, unit: rdl:Kilogram}
    context: {lifeCycleStage: rdl:Development_stage}
