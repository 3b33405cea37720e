<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>controller-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>controller-intent</artifactId>
  <name>Sinew controller: intent</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
