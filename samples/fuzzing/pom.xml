<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gridwork</groupId>
    <artifactId>gridwork</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>samples-fuzzing</artifactId>
  <name>Gridwork fuzzing</name>
  <description>Jazzer targets for the parsers.</description>

  <properties>
    <args>-seed=1 -runs=30000</args>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>grid-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <commandlineArgs>-Xmx128m -classpath %classpath com.code_intelligence.jazzer.Jazzer --target_class=org.gridwork.samples.fuzzing.Parsers --instrumentation_includes=org.gridwork.** -dict=${project.basedir}/words.dict -max_len=400 -timeout=20 -verbosity=0 -print_final_stats=1 ${args}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
