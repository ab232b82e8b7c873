<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, or it would also impose the parent's versions of Guava, Logback and JUnit on its users. -->
  <groupId>dev.sunder</groupId>
  <artifactId>sunder-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <description>One version for all of Sunder's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-engine-sequential</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-engine-forkjoin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-engine-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sunder</groupId>
        <artifactId>sunder-analysis</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- "mvn spotless:apply" looks for this in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
