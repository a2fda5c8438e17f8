<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bankwatch</groupId>
    <artifactId>bankwatch</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>bankwatch-engine</artifactId>
  <description>State machines, alerts and the backtest, without Kafka</description>

  <dependencies>
    <dependency>
      <groupId>org.bankwatch</groupId>
      <artifactId>bankwatch-risk-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bankwatch</groupId>
      <artifactId>bankwatch-messages</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-cbor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <dependency>
      <groupId>com.opengamma.strata</groupId>
      <artifactId>strata-basics</artifactId>
      <version>2.12.46</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bankwatch</groupId>
      <artifactId>bankwatch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${root.dir}/alert-rules</directory>
        <targetPath>org/bankwatch/engine/alerts</targetPath>
        <includes>
          <include>monitor.yml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
