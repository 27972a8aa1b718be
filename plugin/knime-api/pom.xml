<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.popdyn</groupId>
    <artifactId>popdyn-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>popdyn-knime-api</artifactId>
  <name>PopDyn declarations of KNIME's API</name>
  <description>
    Just the types and members that the adapter links against, because KNIME is not on Maven Central.
    Methods are native so that they need no body. Nothing ships this, and no test runs against it.
  </description>
</project>
