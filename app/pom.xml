<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>vrubka</groupId>
    <artifactId>vrubka-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vrubka-app</artifactId>
  <description>The command line and the files of an assignment</description>

  <dependencies>
    <dependency>
      <groupId>vrubka</groupId>
      <artifactId>vrubka-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>vrubka</groupId>
      <artifactId>vrubka-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>vrubka</groupId>
      <artifactId>vrubka-grader</artifactId>
    </dependency>
    <dependency>
      <groupId>vrubka</groupId>
      <artifactId>vrubka-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
