<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gridwork</groupId>
    <artifactId>gridwork</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>grid-faces</artifactId>
  <name>Gridwork for Faces</name>
  <description>The Jakarta Faces components.</description>

  <properties>
    <maven.install.skip>false</maven.install.skip>
    <maven.deploy.skip>false</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gridwork</groupId>
      <artifactId>grid-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.faces</groupId>
      <artifactId>jakarta.faces-api</artifactId>
      <version>4.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.el</groupId>
      <artifactId>jakarta.el-api</artifactId>
      <version>5.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <version>9.2.0.Final</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.orm</groupId>
      <artifactId>hibernate-core</artifactId>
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
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- The code compiles against the oldest APIs that it supports, and is tested on the server's own. -->
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <classpathDependencyExcludes>jakarta.faces:jakarta.faces-api,jakarta.el:jakarta.el-api</classpathDependencyExcludes>
            <additionalClasspathDependencies>
              <dependency>
                <groupId>jakarta.el</groupId>
                <artifactId>jakarta.el-api</artifactId>
                <version>${el.version}</version>
              </dependency>
            </additionalClasspathDependencies>
            <systemPropertyVariables>
              <java.util.logging.config.file>src/test/resources/logging.properties</java.util.logging.config.file>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!-- The resources: js/main joined as gridwork.js, each file of js/features and css/linked by itself, and other css joined as gridwork.css. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <!-- Its current versions need Java 21. -->
          <dependency>
            <groupId>com.google.javascript</groupId>
            <artifactId>closure-compiler</artifactId>
            <version>v20240317</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>make-taglib</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="tags" location="${project.basedir}/src/main/tags"/>
                <property name="taglib" location="${project.build.outputDirectory}/META-INF/gridwork.taglib.xml"/>
                <concat destfile="${project.build.directory}/descriptions.xml" encoding="UTF-8" outputencoding="UTF-8">
                  <header>&lt;all></header>
                  <filelist dir="${tags}" files="controls.xml columns.xml templates.xml styles.xml buttons.xml common.xml"/>
                  <sort>
                    <fileset dir="${project.build.sourceDirectory}" includes="**/attributes.xml"/>
                  </sort>
                  <footer>&lt;/all></footer>
                </concat>
                <xslt in="${project.build.directory}/descriptions.xml" style="${tags}/taglib.xsl" out="${taglib}" force="true"/>
                <xslt in="${taglib}" style="${tags}/names.xsl" force="true"
                      out="${project.build.outputDirectory}/org/gridwork/faces/attributes.properties"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>build-resources</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="js" location="${project.basedir}/src/main/js"/>
                <property name="css" location="${project.basedir}/src/main/css"/>
                <property name="out" location="${project.build.outputDirectory}/META-INF/resources/gridwork"/>
                <delete dir="${out}"/>
                <concat destfile="${project.build.directory}/joined.js" encoding="UTF-8" outputencoding="UTF-8">
                  <header>window.gridwork = window.gridwork || (() => {</header>
                  <fileset file="${js}/main/gridwork.js"/>
                  <sort>
                    <fileset dir="${js}/main" includes="*.js" excludes="gridwork.js"/>
                  </sort>
                  <footer>return gw;})();</footer>
                </concat>
                <!-- A chunk is an output file, so one run of the minifier makes them all. -->
                <pathconvert property="chunks" pathsep=" " dirsep="/">
                  <sort>
                    <fileset dir="${js}/features" includes="*.js"/>
                  </sort>
                  <chainedmapper>
                    <flattenmapper/>
                    <regexpmapper from="(.*)\.js" to="--js=features/\1.js --chunk=\1:1:gridwork"/>
                  </chainedmapper>
                </pathconvert>
                <java classname="com.google.javascript.jscomp.CommandLineRunner" classpathref="maven.plugin.classpath"
                      dir="${js}" fork="true" failonerror="true">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="--js=${project.build.directory}/joined.js"/>
                  <arg line="--chunk=gridwork:1 ${chunks}"/>
                  <arg value="--chunk_output_path_prefix=${out}/"/>
                  <arg line="--language_in=ECMASCRIPT_2021 --language_out=ECMASCRIPT_2021 --rewrite_polyfills=false"/>
                  <!-- The types in the comments are TypeScript's, which checks them. -->
                  <arg line="--env=CUSTOM --warning_level=QUIET --emit_use_strict"/>
                </java>
                <delete>
                  <fileset dir="${out}" includes="*weak*.js"/>
                </delete>
                <replaceregexp file="${out}/gridwork.js" match="(?&lt;=\W)\n" replace="" flags="g" encoding="UTF-8"/>
                <!-- Drops comments and spare white space, and leaves strings as they are. -->
                <filterchain id="shorten">
                  <tokenfilter>
                    <filetokenizer/>
                    <replaceregex pattern="(&quot;[^&quot;]*&quot;)|/\*.*?\*/" replace="\1" flags="gs"/>
                    <replaceregex pattern="(&quot;[^&quot;]*&quot;)|;?\s*(\})\s*|\s*([{;,>])\s*|(:)\s+|^\s+" replace="\1\2\3\4" flags="g"/>
                    <replaceregex pattern="(&quot;[^&quot;]*&quot;)|(?&lt;![\w.])0(?=\.\d)| (?=[/!])|(?&lt;=/) " replace="\1" flags="g"/>
                    <replaceregex pattern="=&quot;([a-z]+)&quot;" replace="=\1" flags="g"/>
                  </tokenfilter>
                </filterchain>
                <concat destfile="${out}/gridwork.css" encoding="UTF-8" outputencoding="UTF-8">
                  <fileset file="${css}/gridwork.css"/>
                  <sort>
                    <fileset dir="${css}/features" includes="*.css"/>
                  </sort>
                  <filterchain refid="shorten"/>
                </concat>
                <copy todir="${out}" encoding="UTF-8">
                  <fileset dir="${js}/features" includes="*.css"/>
                  <fileset dir="${css}" includes="linked/*.css"/>
                  <flattenmapper/>
                  <filterchain refid="shorten"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.gridwork.faces</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The heap in which LimitsIT must do. -->
          <argLine>-Xmx128m</argLine>
          <systemPropertyVariables>
            <h2.bindAddress>127.0.0.1</h2.bindAddress>
          </systemPropertyVariables>
          <classpathDependencyExcludes>jakarta.faces:jakarta.faces-api,jakarta.el:jakarta.el-api</classpathDependencyExcludes>
          <additionalClasspathDependencies>
            <dependency>
              <groupId>jakarta.el</groupId>
              <artifactId>jakarta.el-api</artifactId>
              <version>${el.version}</version>
            </dependency>
          </additionalClasspathDependencies>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>samples</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>!true</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.gridwork</groupId>
          <artifactId>samples-server</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.gridwork</groupId>
          <artifactId>samples-testing</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
