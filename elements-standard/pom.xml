<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultlevel</groupId>
    <artifactId>faultlevel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>faultlevel-elements-standard</artifactId>
  <description>The standard elements and the voltage factors of IEC 60909</description>

  <properties>
    <module.name>org.faultlevel.elements</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-elements-spi</artifactId>
    </dependency>
  </dependencies>
</project>
