template: OASIS:Location
description: A place, such as a base, a hangar or a store.
subject: basics
since: 2
source: {coverage: reconstructed}
primary: names
key: names.name

parts:
  names: {type: OASIS:Name}
  descriptions: {type: OASIS:Descriptor, multiplicity: 0..*}

private:
  location: {type: Location, identity: [names.descriptor]}

bindings:
  location.description: [names.descriptor, descriptions.descriptor]

ports:
  location: location

example:
  - names: Hangar 2
    descriptions: For line maintenance.
