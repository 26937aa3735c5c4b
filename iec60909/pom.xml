<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultlevel</groupId>
    <artifactId>faultlevel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>faultlevel-iec60909</artifactId>
  <description>Short-circuit currents by IEC 60909</description>

  <properties>
    <module.name>org.faultlevel.iec60909</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-elements-standard</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
