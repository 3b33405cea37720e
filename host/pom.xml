<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>host</artifactId>
  <packaging>pom</packaging>
  <name>Sinew host: Felix, the command line and the shell</name>

  <modules>
    <module>launcher</module>
    <module>cli</module>
    <module>shell</module>
    <module>live</module>
  </modules>
</project>
