<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>learner-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Sinew learner plug-ins</name>

  <modules>
    <module>common</module>

    <module>lda</module>
    <module>rlsc</module>
    <module>boost</module>
    <module>forest</module>
    <module>knn</module>
    <module>mlp</module>
    <module>svm</module>
    <module>adaptive</module>
    <module>python</module>
    <module>onnx</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
