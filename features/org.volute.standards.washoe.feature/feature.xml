<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.standards.washoe.feature" label="Volute for Washoe County" version="1.0.0.qualifier" provider-name="Volute">
  <description>Section 500 of Washoe County's design standards.</description>
  <license>Apache-2.0</license>
  <plugin id="org.volute.standards.washoe" version="0.0.0"/>
</feature>
