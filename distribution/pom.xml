<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.parabb</groupId>
    <artifactId>parabb-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>parabb-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archive with the parabb command, for any machine with a Java runtime.</description>

  <properties>
    <!-- Nothing depends on the archives, and they are large. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <archive>parabb-${project.version}</archive>
    <home>${archive}</home>
    <formats>zip,tar.gz</formats>
    <staging>${project.build.directory}/staging</staging>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.apache.commons</groupId>
            <artifactId>commons-compress</artifactId>
            <version>${commons-compress.version}</version>
          </dependency>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>stage</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="collections" value="${org.eclipse.collections:eclipse-collections:jar}"/>
                <property name="jackson" value="${com.fasterxml.jackson.core:jackson-core:jar}"/>
                <!-- JGraphT's jar lacks the text of its licence, which is also JUnit's. -->
                <property name="junit" value="${org.junit.jupiter:junit-jupiter-api:jar}"/>
                <delete dir="${staging}"/>

                <property name="tools" value="${project.build.directory}/tools"/>
                <property name="jars" refid="maven.runtime.classpath"/>
                <mkdir dir="${tools}"/>
                <mkdir dir="${staging}/conf"/>
                <javac srcdir="src/build/java" destdir="${tools}" classpathref="maven.plugin.classpath"
                       release="${maven.compiler.release}" includeantruntime="false"/>
                <path id="tools" location="${tools}">
                  <path refid="maven.plugin.classpath"/>
                </path>
                <java classname="org.parabb.distribution.Libraries" classpathref="tools" fork="true" failonerror="true">
                  <arg value="${jars}"/>
                  <arg value="${staging}/lib"/>
                </java>
                <java classname="org.parabb.distribution.ClassList" classpathref="tools" fork="true" failonerror="true">
                  <arg value="${jars}"/>
                  <arg value="${staging}/conf/classes.list"/>
                </java>

                <copy todir="${staging}/licenses">
                  <zipfileset src="${collections}" includes="LICENSE-*.txt"/>
                  <globmapper from="LICENSE-*" to="*"/>
                </copy>
                <copy todir="${staging}/licenses/jackson-core" flatten="true">
                  <zipfileset src="${jackson}" includes="META-INF/NOTICE,META-INF/*-LICENSE"/>
                </copy>
                <copy tofile="${staging}/licenses/commons-codec-NOTICE.txt">
                  <zipentry zipfile="${commons-codec:commons-codec:jar}" name="META-INF/NOTICE.txt"/>
                </copy>
                <copy tofile="${staging}/licenses/commons-compress-NOTICE.txt">
                  <zipentry zipfile="${org.apache.commons:commons-compress:jar}" name="META-INF/NOTICE.txt"/>
                </copy>
                <copy tofile="${staging}/licenses/commons-io-NOTICE.txt">
                  <zipentry zipfile="${commons-io:commons-io:jar}" name="META-INF/NOTICE.txt"/>
                </copy>
                <copy tofile="${staging}/licenses/commons-lang3-NOTICE.txt">
                  <zipentry zipfile="${org.apache.commons:commons-lang3:jar}" name="META-INF/NOTICE.txt"/>
                </copy>
                <copy tofile="${staging}/licenses/Apache-2.0.txt">
                  <zipentry zipfile="${jackson}" name="META-INF/LICENSE"/>
                </copy>
                <copy tofile="${staging}/licenses/EPL-2.0.md">
                  <zipentry zipfile="${junit}" name="META-INF/LICENSE.md"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/archive.xml</descriptor>
              </descriptors>
              <formats>${formats}</formats>
              <finalName>${archive}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- -Dunpacked: in place of the archives, the directory ../target/launcher/parabb, which ../parabb runs. -->
      <id>unpacked</id>
      <activation>
        <property>
          <name>unpacked</name>
        </property>
      </activation>
      <properties>
        <archive>launcher</archive>
        <home>parabb</home>
        <formats>dir</formats>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.basedir}/../target</outputDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
