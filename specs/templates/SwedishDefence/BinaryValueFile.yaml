template: SwedishDefence:BinaryValueFile
description: A file of recorded values.
subject: operation
since: 2
source: {coverage: reconstructed}
primary: ids
key: ids.id

parts:
  ids:
    type: OASIS:Identification
    multiplicity: 1..*
    restrict: {path: role, to: fmv:File_name, applies: some}
    headers: [ID, Number, No, Code, Nr, Nummer]
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  digitalFile: {type: DigitalFile, identity: [ids.identifier]}

bindings:
  digitalFile.id: ids.identifier
  digitalFile.description: descriptions.descriptor

ports:
  digitalFile: digitalFile

example:
  - ids: log-1.bin
    descriptions: Från flygning 101.
