<?xml version="1.0" encoding="UTF-8"?>
<!--
  Runs in a product's plugins folder. Java cannot archive the classes of a signed jar, and checks each one as it loads.
  So the command line gets unsigned copies of these in lib, while the workbench keeps the originals.
-->
<project default="copy">
  <macrodef name="unsigned">
    <attribute name="bundle"/>
    <sequential>
      <jar destfile="../lib/@{bundle}.jar">
        <zipfileset excludes="META-INF/MANIFEST.MF,META-INF/*.SF,META-INF/*.RSA,plugin.xml">
          <fileset dir="." includes="@{bundle}_*.jar"/>
        </zipfileset>
      </jar>
    </sequential>
  </macrodef>
  <target name="copy">
    <unsigned bundle="org.eclipse.emf.common"/>
    <unsigned bundle="org.eclipse.emf.ecore"/>
    <unsigned bundle="org.eclipse.emf.ecore.xmi"/>
    <unsigned bundle="org.eclipse.equinox.common"/>
    <unsigned bundle="org.eclipse.xtext"/>
    <unsigned bundle="org.eclipse.xtext.util"/>
    <unsigned bundle="org.eclipse.xtext.xbase.lib"/>
  </target>
</project>
