<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lib</artifactId>
  <packaging>pom</packaging>
  <name>Sinew libraries that plug-ins and the platform share</name>

  <modules>
    <module>numerics</module>
    <module>emulation</module>
    <module>serial</module>
    <module>lsl</module>
    <module>format-common</module>
    <module>xdf</module>
    <module>report</module>
  </modules>
</project>
