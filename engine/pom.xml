<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>engine</artifactId>
  <packaging>pom</packaging>
  <name>Sinew engine: the pipeline, the session and reading data sets</name>

  <modules>
    <module>core</module>
    <module>dataset</module>
  </modules>
</project>
