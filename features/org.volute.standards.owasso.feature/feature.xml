<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.standards.owasso.feature" label="Volute for Owasso" version="1.0.0.qualifier" provider-name="Volute">
  <description>Section 0300 of Owasso's design standards.</description>
  <license>Apache-2.0</license>
  <plugin id="org.volute.standards.owasso" version="0.0.0"/>
</feature>
