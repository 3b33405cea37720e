<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>xdf</artifactId>
  <name>The XDF codec, for bundles to embed</name>

  <properties>
    <sinew.unshipped>true</sinew.unshipped>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>format-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
