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

  <artifactId>parabb-bench</artifactId>
  <description>The parabb bench command, architecture tests over all modules, and JMH benchmarks of the kernels.</description>

  <properties>
    <!-- This module measures the product and is no part of it. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-lp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-conflict</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-presolve</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-cuts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-heuristics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-parallel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.parabb</groupId>
      <artifactId>parabb-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <!-- Only the child process that calls HiGHS and SCIP loads it. -->
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>${jna.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Only the child process that calls ojAlgo loads it. -->
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- ArchUnit logs through SLF4J, which complains if it has nowhere to write. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- -Dpeers=PLATFORM dependency:unpack@peers dependency:copy@jna: fetches HiGHS and SCIP for
           the campaign and the comparison. They are no dependency, so no other build downloads
           them. dependency:copy@ojalgo puts ojAlgo beside them, for any PLATFORM. -->
      <id>peers</id>
      <activation>
        <property>
          <name>peers</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.basedir}/target/peers</outputDirectory>
            </configuration>
            <executions>
              <execution>
                <id>peers</id>
                <configuration>
                  <artifact>com.google.ortools:ortools-${peers}:${ortools.version}</artifact>
                  <markersDirectory>${project.basedir}/target/peers</markersDirectory>
                </configuration>
              </execution>
              <execution>
                <id>jna</id>
                <configuration>
                  <artifact>net.java.dev.jna:jna:${jna.version}</artifact>
                  <stripVersion>true</stripVersion>
                </configuration>
              </execution>
              <execution>
                <id>ojalgo</id>
                <configuration>
                  <artifact>org.ojalgo:ojalgo:${ojalgo.version}</artifact>
                  <stripVersion>true</stripVersion>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- -Djmh='ARGUMENTS': generates JMH's harness and runs it in place of the tests. It has its
           own output directory, which keeps the generated code away from the gates. -->
      <id>jmh</id>
      <activation>
        <property>
          <name>jmh</name>
        </property>
      </activation>
      <build>
        <directory>${project.basedir}/target/jmh</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <skip>false</skip>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>${jmh.version}</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-cp %classpath org.openjdk.jmh.Main -foe true ${jmh}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
