<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${sinew.product}</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/sinew</exclude>
        <!-- It fits one Java and one folder. -->
        <exclude>lib/*.jsa</exclude>
        <!-- They are large, and 'sinew runtimes get' adds them. -->
        <exclude>runtimes/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${maven.multiModuleProjectDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>docs/**</include>
        <include>clinic/console/README.md</include>
        <include>sdk/python/pyproject.toml</include>
        <include>sdk/python/README.md</include>
        <include>sdk/python/examples/*.py</include>
        <include>sdk/python/src/sinew/*</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${sinew.product}/bin/sinew</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
