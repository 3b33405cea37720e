<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>format-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Sinew format plug-ins</name>

  <modules>
    <module>testing</module>
    <module>text</module>
    <module>arrays</module>
    <module>edf</module>
    <module>xdf</module>
    <module>wfdb</module>
    <module>c3d</module>
    <module>xlsx</module>
    <module>otb</module>
    <module>raw</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
