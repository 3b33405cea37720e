<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>research</artifactId>
  <packaging>pom</packaging>
  <name>Sinew research: offline commands and studies</name>

  <modules>
    <module>evaluation</module>
    <module>study</module>
  </modules>
</project>
