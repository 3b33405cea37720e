<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>dataset-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dataset-armbands</artifactId>
  <name>Sinew public data sets: eight electrodes around the forearm</name>
</project>
