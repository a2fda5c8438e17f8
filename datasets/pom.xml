<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bankwatch</groupId>
    <artifactId>bankwatch</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>bankwatch-datasets</artifactId>
  <description>Reading, importing and checking files</description>

  <dependencies>
    <dependency>
      <groupId>org.bankwatch</groupId>
      <artifactId>bankwatch-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.bankwatch</groupId>
      <artifactId>bankwatch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
