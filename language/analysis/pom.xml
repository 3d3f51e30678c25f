<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.horsworkbench</groupId>
    <artifactId>hors-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hors-analysis</artifactId>
  <name>HORS analysis and diagnostics</name>

  <dependencies>
    <dependency>
      <groupId>org.horsworkbench</groupId>
      <artifactId>hors-syntax</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.horsworkbench</groupId>
      <artifactId>hors-verification</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.horsworkbench</groupId>
      <artifactId>hors-theory</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.horsworkbench</groupId>
      <artifactId>hors-syntax</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
