<?xml version="1.0" encoding="UTF-8"?>
<!-- The launchers with all that they need. Modes are given, so that no umask changes the bytes. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>bin/clp</include>
        <include>bin/diagnosis</include>
        <include>bin/kl1</include>
        <include>bin/ops5</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <!-- Paths are those of the checkout, so the manual's commands work in both. -->
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>bin/*.cmd</include>
        <include>bin/common.sh</include>
        <include>bin/warm-up.kl1</include>
        <include>docs/**</include>
        <include>examples/kl1/*.kl1</include>
        <include>examples/ops5/*.ops</include>
        <include>examples/src/main/java/dev/clp/examples/*.java</include>
      </includes>
      <excludes>
        <exclude>**/package-info.java</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../kl1-on-clp/target/lib</directory>
      <outputDirectory>lib/dependencies</outputDirectory>
      <excludes>
        <exclude>clp-runtime.jar</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>${project.basedir}/../clp-runtime/target/clp-runtime.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../clp-processor/target/clp-processor-${project.version}-all.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>clp-processor-all.jar</destName>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../kl1-on-clp/target/kl1-on-clp.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/examples.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
