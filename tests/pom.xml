<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.volute</groupId><artifactId>volute</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <properties>
    <volute.test.options>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m</volute.test.options>
  </properties>
  <modules>
    <module>org.volute.fixtures</module>
    <module>org.volute.benchmarks</module>
    <module>org.volute.hydraulics.tests</module>
    <module>org.volute.dsl.tests</module>
    <module>org.volute.engine.tests</module>
    <module>org.volute.standards.fortwayne.tests</module>
    <module>org.volute.standards.owasso.tests</module>
    <module>org.volute.standards.washoe.tests</module>
    <module>org.volute.standards.sandiego.tests</module>
    <module>org.volute.dsl.ide.tests</module>
    <module>org.volute.report.tests</module>
    <module>org.volute.exchange.tests</module>
    <module>org.volute.sizing.tests</module>
    <module>org.volute.api.tests</module>
    <module>org.volute.cli.tests</module>
    <module>org.volute.robustness.tests</module>
    <module>org.volute.manual.tests</module>
    <module>org.volute.ui.tests</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Tests reach into internal packages on purpose. -->
          <compilerArgs><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The runs are too short for the optimizing compiler to repay its cost. -->
          <argLine>${volute.test.options}</argLine>
          <forkedProcessTimeoutInSeconds>480</forkedProcessTimeoutInSeconds>
          <systemProperties><volute.root>${volute.root}</volute.root></systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
