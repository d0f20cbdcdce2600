<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.volute.feature" label="Volute" version="1.0.0.qualifier" provider-name="Volute">
  <description>The language, the calculations and the command line.</description>
  <license>Apache-2.0</license>
  <plugin id="org.volute.hydraulics" version="0.0.0"/>
  <plugin id="org.volute.model" version="0.0.0"/>
  <plugin id="org.volute.dsl" version="0.0.0"/>
  <plugin id="org.volute.analysis" version="0.0.0"/>
  <plugin id="org.volute.rules" version="0.0.0"/>
  <plugin id="org.volute.engine" version="0.0.0"/>
  <plugin id="org.volute.cli" version="0.0.0"/>
</feature>
