<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>vrubka</groupId>
    <artifactId>vrubka-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vrubka-templates</artifactId>
  <description>Sheets, worked solutions, drawings and feedback pages</description>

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
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.openhtmltopdf</groupId>
      <artifactId>openhtmltopdf-pdfbox</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
  </dependencies>
</project>
