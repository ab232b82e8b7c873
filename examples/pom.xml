<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sunder</groupId>
    <artifactId>sunder-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sunder-examples</artifactId>
  <description>The sunder command and the example tasks.</description>

  <dependencies>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-engine-sequential</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-engine-forkjoin</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
  </dependencies>
</project>
