<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>clinic</artifactId>
  <packaging>pom</packaging>
  <name>Sinew clinic: patients, recordings, clinical tests and the console</name>

  <modules>
    <module>patient</module>
    <module>recording</module>
    <module>assessment</module>
    <module>console</module>
  </modules>
</project>
