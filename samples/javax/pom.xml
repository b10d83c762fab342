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

  <artifactId>samples-javax</artifactId>
  <name>Gridwork on Faces 2.3</name>
  <description>The page tests of grid-faces, renamed as the jars are, on Java EE 8; and the checks of the tool that renames.</description>

  <properties>
    <skipTests>false</skipTests>
    <tomcat.version>9.0.110</tomcat.version>
    <faces.version>2.3.21</faces.version>
    <pages>${project.basedir}/../../grid-faces</pages>
  </properties>

  <dependencies>
    <!-- As the manual has them. -->
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>grid-faces</artifactId>
      <version>0.1.0-SNAPSHOT</version>
      <classifier>javax</classifier>
      <exclusions>
        <exclusion>
          <groupId>org.gridwork</groupId>
          <artifactId>grid-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>grid-core</artifactId>
      <version>0.1.0-SNAPSHOT</version>
      <classifier>javax</classifier>
    </dependency>

    <!-- The server. -->
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-websocket</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-el</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat</groupId>
      <artifactId>tomcat-jsp-api</artifactId>
      <version>${tomcat.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet.jsp.jstl</groupId>
      <artifactId>jakarta.servlet.jsp.jstl-api</artifactId>
      <version>1.2.7</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jboss.weld.servlet</groupId>
      <artifactId>weld-servlet-core</artifactId>
      <version>3.1.9.Final</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.jboss.spec.javax.el</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>${faces.group}</groupId>
      <artifactId>${faces.artifact}</artifactId>
      <version>${faces.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate</groupId>
      <artifactId>hibernate-core</artifactId>
      <version>5.6.15.Final</version>
      <scope>test</scope>
      <exclusions>
        <!-- Mockito needs its own, newer one. -->
        <exclusion>
          <groupId>net.bytebuddy</groupId>
          <artifactId>byte-buddy</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.persistence</groupId>
      <artifactId>eclipselink</artifactId>
      <version>2.7.15</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>6.2.5.Final</version>
      <scope>test</scope>
    </dependency>

    <!-- What the tests use. The first two are renamed with them. -->
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>samples-server</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>samples-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>${asm.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../config/javax</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>javax-jar</id>
            <phase>process-test-classes</phase>
            <configuration combine.self="override">
              <target>
                <property name="tests" location="${project.build.directory}/page-tests"/>
                <delete dir="${project.build.directory}" includes="page-tests*.jar"/>
                <zip destfile="${tests}.jar" duplicate="preserve">
                  <fileset dir="${pages}/target/test-classes"/>
                  <zipfileset src="${org.gridwork:samples-server:jar}" includes="org/**"/>
                  <zipfileset src="${org.gridwork:samples-testing:jar}" excludes="META-INF/**"/>
                </zip>
                <java classname="org.gridwork.javax.JavaxJar" classpathref="maven.test.classpath" fork="true" failonerror="true">
                  <arg file="${tests}.jar"/>
                  <arg file="${tests}-javax.jar"/>
                </java>
                <delete dir="${project.build.testOutputDirectory}/org/gridwork/faces"/>
                <unzip src="${tests}-javax.jar" dest="${project.build.testOutputDirectory}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <workingDirectory>${pages}</workingDirectory>
          <classpathDependencyExcludes>org.gridwork:samples-server,org.gridwork:samples-testing</classpathDependencyExcludes>
          <excludesFile>${project.basedir}/not-run.txt</excludesFile>
          <systemPropertyVariables>
            <java.util.logging.config.file>src/test/resources/logging.properties</java.util.logging.config.file>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>myfaces</id>
      <properties>
        <faces.version>2.3.11</faces.version>
      </properties>
    </profile>
  </profiles>
</project>
