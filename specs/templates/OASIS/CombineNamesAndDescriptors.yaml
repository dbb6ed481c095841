template: OASIS:CombineNamesAndDescriptors
description: A constraint block that joins names and descriptions into the one list that the PSM has for both.
subject: basics
source: {coverage: reconstructed, notes: "The pages name it as a block of OASIS:Name, but its body was not seen."}

parts:
  names: {type: OASIS:Name, multiplicity: 0..*}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

ports:
  combined: names.descriptor->union(descriptions.descriptor)

example:
  - {$template: OASIS:Part, ids: PU-100, names: Fuel pump, descriptions: Drain before removal.}

models:
  ap239: {}
