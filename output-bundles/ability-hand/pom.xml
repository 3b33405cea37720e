<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>output-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>output-ability-hand</artifactId>
  <name>Sinew Ability Hand output</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>serial</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>emulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
