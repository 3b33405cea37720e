<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>tools</artifactId>
  <packaging>pom</packaging>
  <name>Sinew tools for working on Sinew</name>

  <modules>
    <module>test-support</module>
    <module>release</module>
  </modules>

  <profiles>
    <!-- The benchmarks run the built product, so they come after all of it. -->
    <profile>
      <id>whole-product</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <modules>
        <module>benchmark</module>
        <module>stress</module>
        <module>fuzz</module>
      </modules>
    </profile>
  </profiles>
</project>
