<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>format-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>format-xlsx</artifactId>
  <name>Excel workbooks</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>format-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>format-testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>format-text</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
