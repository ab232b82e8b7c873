<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sunder</groupId>
    <artifactId>sunder-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sunder-analysis</artifactId>
  <description>Recurrences, and reports on a traced run.</description>

  <dependencies>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-engine-forkjoin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
