<?xml version="1.0" encoding="UTF-8"?>
<n0:Uos xmlns:n0="https://standards.iso.org/iso/ts/10303/-4442/ed-5/tech/xml-schema/domain_model" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://standards.iso.org/iso/ts/10303/-4442/ed-5/tech/xml-schema/domain_model DomainModel.xsd">
  <Header>
    <Name>winch.stpx</Name>
    <TimeStamp>2026-03-01T10:15:00+01:00</TimeStamp>
    <Author><Name>Design office</Name></Author>
    <Organization><Name>ACME</Name><Address><AddressLine>Quay 4</AddressLine><AddressLine>Ely</AddressLine></Address></Organization>
    <PreprocessorVersion>1.0</PreprocessorVersion>
    <OriginatingSystem>A text editor</OriginatingSystem>
    <Authorization/>
    <Documentation>A winch</Documentation>
    <Documentation>with two drums</Documentation>
  </Header>
  <DataContainer xsi:type="n0:AP242DataContainer">
    <ExchangeContext uid="exchange">
      <DefaultLanguage>en-GB</DefaultLanguage>
      <DefaultUnit uidRef="mm"/>
      <IdentificationContext uidRef="acme"/>
    </ExchangeContext>
    <Unit uid="mm"><Kind><ClassString>SI system</ClassString></Kind><Name><ClassString>metre</ClassString></Name><Prefix><ClassString>milli</ClassString></Prefix></Unit>
    <Organization uid="acme"><Id id="ACME"/><Name><CharacterString>Acme Marine</CharacterString></Name></Organization>
    <Class uid="number"><Id id="part number"/></Class>
    <ViewContext uid="design">
      <ApplicationDomain><ProxyString>mechanical design</ProxyString></ApplicationDomain>
      <LifeCycleStage><ProxyString>design</ProxyString></LifeCycleStage>
    </ViewContext>
    <Part uid="winch">
      <Id><Identifier uid="winch-id" id="W-100" idRoleRef="number" idContextRef="acme"/></Id>
      <Name><CharacterString>Winch</CharacterString></Name>
      <PartTypes><PartCategoryEnum>assembly</PartCategoryEnum></PartTypes>
      <Versions>
        <PartVersion uid="winch-version">
          <Id id="B"/>
          <Views>
            <PartView uid="winch-view" xsi:type="n0:AssemblyDefinition">
              <InitialContext uidRef="design"/>
              <ViewOccurrenceRelationship uid="left" xsi:type="n0:NextAssemblyOccurrenceUsage">
                <Related uidRef="drum-1"/>
                <RelationType><ClassString>next assembly occurrence</ClassString></RelationType>
                <Placement>
                  <CartesianTransformation uid="left-place">
                    <RotationMatrix>1 0 0 0 1 0 0 0 1</RotationMatrix>
                    <Scale>1.0E0</Scale>
                    <TranslationVector>-120 0 0</TranslationVector>
                  </CartesianTransformation>
                </Placement>
              </ViewOccurrenceRelationship>
              <ViewOccurrenceRelationship uid="right" xsi:type="n0:NextAssemblyOccurrenceUsage">
                <Related uidRef="drum-2"/>
                <RelationType><ClassString>next assembly occurrence</ClassString></RelationType>
              </ViewOccurrenceRelationship>
            </PartView>
          </Views>
        </PartVersion>
      </Versions>
    </Part>
    <Part uid="drum">
      <Id id="D-20"/>
      <Name><CharacterString>Drum</CharacterString></Name>
      <PartTypes><ClassString>piece part</ClassString><PartCategoryEnum>discrete</PartCategoryEnum></PartTypes>
      <Versions>
        <PartVersion uid="drum-version">
          <Id/>
          <Views>
            <PartView uid="drum-view">
              <InitialContext uidRef="design"/>
              <Occurrence uid="drum-1" xsi:type="n0:SingleOccurrence"><Id id="D-20.1"/></Occurrence>
              <Occurrence uid="drum-2" xsi:type="n0:SingleOccurrence"><Id id="D-20.2"/></Occurrence>
            </PartView>
          </Views>
        </PartVersion>
      </Versions>
    </Part>
  </DataContainer>
</n0:Uos>
