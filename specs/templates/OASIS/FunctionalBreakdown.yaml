template: OASIS:FunctionalBreakdown
description: A breakdown of a product into its functions.
subject: breakdowns
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/FunctionalBreakdown/template.html
  coverage: some properties
  notes: "`names` is added, and `versionId` is optional."
primary: ids
key: ids.id

references:
  breakdownOf: {type: BreakdownOfSelect, description: The view of the product that is broken down.}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Functional_breakdown_identification_code, applies: some}
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications:
    type: OASIS:Classifier
    multiplicity: 0..*
    restrict: {path: class, to: psm:FunctionalBreakdown, strict: true}

private:
  functionalBreakdown: {type: FunctionalBreakdown, identity: [ids.identifier]}
  functionalBreakdownVersion: {type: FunctionalBreakdownVersion, identity: [versionId.identifier]}
  subject: {type: BreakdownOf}

bindings:
  versionId.context: ids->first().identifier
  functionalBreakdown.id: ids.identifier
  functionalBreakdown.description: [names.descriptor, descriptions.descriptor]
  functionalBreakdown.classifiedAs: classifications.classification
  functionalBreakdown.versions: functionalBreakdownVersion
  functionalBreakdownVersion.id: versionId.identifier
  functionalBreakdownVersion.breakdownOf: subject
  subject.ofView: breakdownOf

ports:
  functionalBreakdown: functionalBreakdown
  functionalBreakdownVersion: functionalBreakdownVersion

constraints:
  SameNames:
    consistent: [functionalBreakdown, names]
    message: One id has different names, and all of them are kept
    severity: warning

example:
  - {$template: OASIS:Part, ids: AC-100}
  - ids: B-1
    versionId: "1"
    names: Aircraft breakdown
    descriptions: As used for support analysis.
    classifications: sample:SampleFunctionalBreakdown
    breakdownOf: AC-100

models:
  ap239:
    private:
      functionalBreakdown: {type: Breakdown}
      functionalBreakdownVersion: {type: BreakdownVersion}
    bindings:
      functionalBreakdown.breakdownTypeAsClassString: "'functional'"
      functionalBreakdown.name: names.descriptor
      functionalBreakdown.description: descriptions.descriptor
      subject.ofView: ~
      subject.associatedTo: breakdownOf
      subject.roleAsClassString: "'subject'"
