<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>learner-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>learner-svm</artifactId>
  <name>Sinew support vector machines</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tw.edu.ntu.csie</groupId>
      <artifactId>libsvm</artifactId>
      <version>3.35</version>
    </dependency>
    <dependency>
      <groupId>de.bwaldvogel</groupId>
      <artifactId>liblinear</artifactId>
      <version>2.44</version>
    </dependency>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>learner-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
