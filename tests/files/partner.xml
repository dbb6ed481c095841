<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE u:Uos [
  <!ENTITY rdl "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl">
  <!ENTITY firm "Acme">
]>
<u:Uos xmlns:u="http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common"
       xmlns:p="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm"
       xmlns:s="http://www.w3.org/2001/XMLSchema-instance">
  <Header/>
  <DataContainer s:type="p:PlcsDataContainer">
    <FunctionalElement uid="fuel">
      <Id><Identifier uid="fuel-id" id="28" idRoleRef="code"/></Id>
      <Description>
        <Descriptor uid="fuel-text"><LocalizedString uid="fuel-words"><![CDATA[Bränsle & <luft>]]></LocalizedString></Descriptor>
      </Description>
      <Versions>
        <ProductVersion uid="fuel-version" s:type="p:FunctionalElementVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="fuel-view" s:type="p:FunctionalElementDefinition">
              <InitialContext uidRef="context"/>
              <FunctionalElementUsage uid="usage"><EffectivityAssignment uid="valid"><AssignedEffectivity uidRef="period"/></EffectivityAssignment><Related uidRef="store-view"/></FunctionalElementUsage>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
      <!-- more of 28 -->
    </FunctionalElement>
    <DatedEffectivity uid="period"><StartBound>2024-03-01T00:00:00Z</StartBound></DatedEffectivity>
    <!-- more roots -->
  </DataContainer>
  <DataContainer s:type="p:PlcsDataContainer">
    <FunctionalElement uid="store">
      <Id><Identifier uid="store-id" id="28-10" idRoleRef="code"/></Id>
      <Description>
        <Descriptor uid="store-text"><LocalizedString uid="store-words" lang="sv">Store&#32;fuel at &firm;</LocalizedString></Descriptor>
      </Description>
      <Versions>
        <ProductVersion uid="store-version" s:type="p:FunctionalElementVersion">
          <ViewDefinitions>
            <ProductViewDefinition uid="store-view" s:type="p:FunctionalElementDefinition">
              <InitialContext uidRef="context"/>
            </ProductViewDefinition>
          </ViewDefinitions>
        </ProductVersion>
      </Versions>
    </FunctionalElement>
    <ViewDefinitionContext uid="context"><ApplicationDomain uidRef="domain"/><LifeCycleStage uidRef="stage"/></ViewDefinitionContext>
    <ApplicationDomain uid="domain"><Definition uidRef="domain-class"/></ApplicationDomain>
    <LifeCycleStage uid="stage"><Definition uidRef="stage-class"/></LifeCycleStage>
    <ExternalOwlClass uid="code"><Class>&rdl;#Functional_element_identification_code</Class></ExternalOwlClass>
    <ExternalOwlClass uid="domain-class"><Class>&rdl;#Product_life_cycle_support</Class></ExternalOwlClass>
    <ExternalOwlClass uid="stage-class"><Class>&rdl;#Support_stage</Class></ExternalOwlClass>
  </DataContainer>
</u:Uos>
