<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>recording</artifactId>
  <name>Sinew session recordings</name>

  <properties>
    <sinew.folder>bundles</sinew.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>shell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>xdf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>lsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
