<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.faultlevel</groupId>
    <artifactId>faultlevel-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>faultlevel-cli</artifactId>
  <description>The command line</description>

  <properties>
    <module.name>org.faultlevel.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-iec60909</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faultlevel</groupId>
      <artifactId>faultlevel-elements-standard</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/home/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
