<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks the schemes in src/main/hors, and writes their automata to target/generated-resources/hors.
  Run `mvn install -DskipTests` once at the top of the checkout, and then `mvn verify` here.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>schemes</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.horsworkbench</groupId>
        <artifactId>hors-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <id>check</id>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <require>safe</require>
            </configuration>
          </execution>
          <execution>
            <id>automata</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <to>pda</to>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
