<y:Uos xmlns:y="urn:example:yard" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<Header><Name>Spring</Name></Header>
<DataContainer xsi:type="y:YardDataContainer">
<Dock uid="dock"><Name>North</Name></Dock>
<Ship uid="ship"><Berth uidRef="dock"/><Rig>ketch</Rig><Stay>P3D</Stay></Ship>
</DataContainer>
</y:Uos>
