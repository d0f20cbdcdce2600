<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.volute</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.volute.report</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- The PDF's typeface, Source Sans Pro, with its license. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution><phase>generate-sources</phase><goals><goal>unpack</goal></goals></execution>
        </executions>
        <configuration>
          <artifactItems>
            <artifactItem>
              <groupId>com.helger.font</groupId><artifactId>ph-fonts-source-sans-pro</artifactId><version>5.0.3</version>
              <includes>**/*-Regular.ttf,**/*-SemiBold.ttf,**/OFL.txt</includes>
              <outputDirectory>${project.basedir}/src-gen/org/volute/report/internal/pdf</outputDirectory>
              <fileMappers>
                <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
              </fileMappers>
            </artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
