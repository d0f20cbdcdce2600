<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.standards.fortwayne.feature" label="Volute for Fort Wayne" version="1.0.0.qualifier" provider-name="Volute">
  <description>Chapter SA8 of Fort Wayne's design standards.</description>
  <license>Apache-2.0</license>
  <plugin id="org.volute.standards.fortwayne" version="0.0.0"/>
</feature>
