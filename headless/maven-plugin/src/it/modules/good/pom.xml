<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent/pom.xml</relativePath>
  </parent>

  <artifactId>good</artifactId>
  <packaging>pom</packaging>

  <properties>
    <hors.allow>dead-rule,not-homogeneous</hors.allow>
    <hors.failOnWarning>true</hors.failOnWarning>
  </properties>
</project>
