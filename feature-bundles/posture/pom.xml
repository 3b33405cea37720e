<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>feature-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>feature-posture</artifactId>
  <name>Sinew feature: arm posture</name>
</project>
