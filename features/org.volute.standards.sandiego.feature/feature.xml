<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.standards.sandiego.feature" label="Volute for San Diego" version="1.0.0.qualifier" provider-name="Volute">
  <description>Section 10.1 of the San Diego Water Agencies' Standards.</description>
  <license>Apache-2.0</license>
  <plugin id="org.volute.standards.sandiego" version="0.0.0"/>
</feature>
