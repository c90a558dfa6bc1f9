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

  <artifactId>parabb-heuristics</artifactId>
  <description>Primal heuristics.</description>

  <properties>
    <module.name>org.parabb.heuristics</module.name>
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
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
  </dependencies>
</project>
