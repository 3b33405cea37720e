<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sinew</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>integration-test</artifactId>
  <packaging>pom</packaging>
  <name>Sinew integration tests</name>

  <modules>
    <module>command-line</module>
    <module>felix</module>
    <module>simulation</module>
  </modules>

  <properties>
    <sinew.unshipped>true</sinew.unshipped>
    <!-- Two test classes at a time: much of their time is spent waiting for a session. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sinew</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- These modules have only tests. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd>-fixupmessages: "The JAR is empty"</bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
