# Other models, the header, and exact records.
cases:
  a template with no bindings for the model is refused:
    command: run OASIS:Envelope functions.csv --model ap239
    findings: ["error[no-bindings] … OASIS:Envelope has no bindings for the model `ap239` … engine list"]

  the same table gives an AP239 file:
    command: run bom.yaml bom.csv --model ap239
    objects: {Part: 7, NextAssemblyViewUsage: 8}

  a file of an unknown model is pointed to import:
    files: {other.xml: '<Uos xmlns="urn:other"><Header/></Uos>'}
    command: check other.xml
    findings: ["error[unknown-element] … urn:other … engine import"]

  a header field that does not exist:
    command: run bom.yaml bom.csv --header auther=ACME
    findings: ["error[usage] … `auther` … `author`"]

  the option wins over the mapping's header:
    command: run support.yaml support.xlsx --header name=D-2 --format xml
    findings: ["note[skipped]"]
    prints: <Name>D-2</Name> … <Name>ACME</Name> … plcs-engine

  an exact object that a record has placed already stands once:
    data:
      - {$template: OASIS:Unit, $id: C, definition: rdl:Degree_Celsius}
      - {$template: SwedishDefence:OperationalPropertyDefinition, $id: T, definition: sample:Temperature}
      - {$template: OASIS:EnvironmentDefinition, $id: E, definition: sample:Arctic_climate, properties: V}
      - {$block: NumericalValue, $id: V, $in: {$ref: E, $port: propertiesAssignment}, definition: T, unit: C, valueComponent: 1}
    args: [--format, xml]
    prints: </ValueComponent></PropertyValue></AssignedPropertyValues>
    lacks: </PropertyValue><PropertyValue

  a bare name that OASIS had first still means its template:
    command: show FunctionalElement
    prints: OASIS:FunctionalElement
    lacks: SwedishDefence:FunctionalElement
