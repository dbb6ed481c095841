template: OASIS:Name
description: A label in some language. It need not be unique.
subject: basics
source:
  page: http://www.plcs.org/plcslib/plcslib/data/contexts/OASIS/templates/Name/template.html
  coverage: properties
  notes: "`classifiedAs` is added, so that a name can be told from other text."
primary: name

references:
  context: {type: IdentificationContextSelect, multiplicity: 0..1, create: OASIS:Organization}

parts:
  name: {type: LocalizedString}
  classifiedAs: {type: OASIS:Classifier, multiplicity: 0..*, default: rdl:Name}

private:
  descriptor: {type: Descriptor}

bindings:
  descriptor.localizedString: name
  descriptor.classifiedAs: classifiedAs.classification
  descriptor.descriptionContext: context

ports:
  descriptor: descriptor

example:
  - $template: OASIS:Part
    ids: PU-100
    names: {name: {value: Bränslepump, lang: sv}, context: ACME, classifiedAs: sample:Short_name}

models:
  ap239: {}
