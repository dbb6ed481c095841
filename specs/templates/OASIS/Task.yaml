template: OASIS:Task
description: "One task with no steps: its instructions, what it applies to and what it needs."
subject: tasks
since: 2
source:
  coverage: reconstructed
  notes: >-
    Only the prose of its page was seen. It gives the number, the version, the instructions and the two products.
primary: ids
key: ids.id

references:
  documents: {type: OASIS:Document, multiplicity: 0..*}
  appliesTo: {type: ProductViewDefinition, multiplicity: 0..*}
  endProduct: {type: ProductViewDefinition, multiplicity: 0..1}

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: rdl:Task_identification_code, applies: some}
    headers: [Task No, Task Number, Task ID, Task, ID, Number, No, Code, Nr, Nummer]
  versionId:
    type: OASIS:Identification
    multiplicity: 0..1
    restrict: {path: role, to: rdl:Version_identification_code}
  names: {type: OASIS:Name, multiplicity: 0..*, headers: [Name, Title, Task Name, Benämning, Bezeichnung]}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}
  classifications: {type: OASIS:Classifier, multiplicity: 0..*, restrict: {path: class, to: psm:TaskMethod}}
  instructions: {type: LocalizedString, multiplicity: 0..1}
  requiredResources: {type: OASIS:RequiredResource, multiplicity: 0..*}

private:
  taskMethod: {type: TaskMethod, identity: [ids.identifier]}
  taskMethodVersion: {type: TaskMethodVersion, identity: [taskMethod, versionId.identifier]}
  step: {type: TaskStep, when: instructions->notEmpty()}
  documentsAssignment: {type: DocumentAssignment, each: oneDocuments in documents}
  appliesToAssignment: {type: TaskMethodVersionAssignment, each: oneAppliesTo in appliesTo}
  endProductAssignment: {type: TaskMethodVersionAssignment, when: endProduct->notEmpty()}

bindings:
  taskMethod.id: ids.identifier
  taskMethod.versions: taskMethodVersion
  taskMethod.description: [names.descriptor, descriptions.descriptor]
  taskMethod.classifiedAs: classifications.classification
  taskMethodVersion.id: versionId.identifier
  taskMethodVersion.content: step
  taskMethodVersion.documentAssignment: documentsAssignment
  taskMethodVersion.requiredResourceAssignment: requiredResources.requiredResourceAssignment
  step.stepText: instructions
  documentsAssignment.assignedDocument: oneDocuments.documentVersion
  appliesToAssignment.assignedTaskMethod: taskMethodVersion
  appliesToAssignment.classifiedAs: "'rdl:Task_subject'"
  endProductAssignment.assignedTaskMethod: taskMethodVersion
  endProductAssignment.classifiedAs: "'rdl:End_product'"
  versionId.context: ids->first().identifier
  oneAppliesTo.taskMethodVersionAssignment: appliesToAssignment
  endProduct.taskMethodVersionAssignment: endProductAssignment

ports:
  taskMethodVersion: taskMethodVersion
  taskMethod: taskMethod

example:
  - {$template: OASIS:Document, ids: AMM-28}
  - {$template: OASIS:Part, ids: PU-100}
  - {$template: OASIS:Part, ids: AC-100}
  - {$template: OASIS:Part, ids: SEAL-4}
  - ids: T-1
    versionId: "1"
    names: Replace the pump
    descriptions: At each overhaul.
    classifications: sample:SampleTaskMethod
    instructions: Drain the tank first.
    documents: AMM-28
    appliesTo: PU-100
    endProduct: AC-100
    requiredResources: {item: SEAL-4, quantity: 2}
