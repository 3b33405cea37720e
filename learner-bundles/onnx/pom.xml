<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>learner-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>learner-onnx</artifactId>
  <name>Sinew ONNX networks, as learner and as feature</name>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>learner-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The launcher's Platform and the command line's RuntimesCommand name this version too. -->
    <dependency>
      <groupId>com.microsoft.onnxruntime</groupId>
      <artifactId>onnxruntime</artifactId>
      <version>1.26.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>onnxruntime</includeArtifactIds>
              <outputDirectory>${sinew.product}/runtimes</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
