template: OASIS:Scheme
description: A plan, such as a maintenance programme, and what it is for.
subject: tasks
since: 2
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Scheme/template_block_defn.html
  coverage: properties
primary: ids
key: ids.id

references:
  subjects: {type: SchemeSubjectAssignmentSelect, multiplicity: 0..*}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Scheme_identification_code}
    headers: [ID, Number, No, Code, Nr, Nummer]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  versionDescriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*}

private:
  scheme: {type: Scheme, identity: [ids.identifier]}
  schemeVersion: {type: SchemeVersion, identity: [scheme, versionId.identifier]}
  subjectsAssignment: {type: SchemeSubjectAssignment, each: oneSubjects in subjects}

bindings:
  scheme.id: ids.identifier
  scheme.versions: schemeVersion
  scheme.description: descriptions.descriptor
  scheme.classifiedAs: classifications.classification
  schemeVersion.id: versionId.identifier
  schemeVersion.description: versionDescriptions.descriptor
  subjectsAssignment.assignedScheme: scheme
  versionId.context: ids->first().identifier
  oneSubjects.schemeSubjectAssignment: subjectsAssignment

ports:
  scheme: scheme
  schemeVersion: schemeVersion

example:
  - {$template: OASIS:Part, ids: AC-100}
  - ids: MP-1
    versionId: "1"
    descriptions: The maintenance programme.
    versionDescriptions: First issue.
    classifications: sample:Preferred
    subjects: AC-100
