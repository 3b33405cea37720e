<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>learner-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>learner-python</artifactId>
  <name>Sinew Python learners and features</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>learner-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
