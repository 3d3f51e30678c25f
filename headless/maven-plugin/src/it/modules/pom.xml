<?xml version="1.0" encoding="UTF-8"?>
<!-- The plugin stands in an aggregator, and reaches the modules through a parent. Neither has schemes. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>parent</module>
    <module>good</module>
    <module>changing</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.horsworkbench</groupId>
        <artifactId>hors-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
