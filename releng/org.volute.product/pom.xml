<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.volute</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.volute.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><goals><goal>materialize-products</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution><phase>package</phase><goals><goal>run</goal></goals></execution>
        </executions>
        <configuration>
          <target>
            <subant genericantfile="${project.basedir}/unsigned.xml">
              <dirset dir="${project.build.directory}/products" includes="**/plugins"/>
            </subant>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
