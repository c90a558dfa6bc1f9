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
  <description>Architecture tests over all modules.</description>

  <properties>
    <!-- This module holds only tests, so it has no jar to publish. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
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
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- ArchUnit logs through SLF4J, which complains if it has nowhere to write. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
