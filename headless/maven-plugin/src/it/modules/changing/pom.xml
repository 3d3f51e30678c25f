<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent/pom.xml</relativePath>
  </parent>

  <artifactId>changing</artifactId>
  <packaging>pom</packaging>

  <properties>
    <hors.sourceDirectory>${project.basedir}/${schemes}</hors.sourceDirectory>
    <hors.sarifFile>${project.build.directory}/changing.sarif</hors.sarifFile>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.horsworkbench</groupId>
        <artifactId>hors-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>property</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
