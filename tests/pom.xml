<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.volute</groupId><artifactId>volute</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.volute.fixtures</module>
    <module>org.volute.hydraulics.tests</module>
    <module>org.volute.dsl.tests</module>
    <module>org.volute.engine.tests</module>
    <module>org.volute.standards.fortwayne.tests</module>
    <module>org.volute.cli.tests</module>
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
          <forkedProcessTimeoutInSeconds>480</forkedProcessTimeoutInSeconds>
          <systemProperties><volute.root>${volute.root}</volute.root></systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
