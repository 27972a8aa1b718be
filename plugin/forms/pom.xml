<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.popdyn</groupId>
    <artifactId>popdyn-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>popdyn-forms</artifactId>
  <name>PopDyn dialogs and views</name>

  <dependencies>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-nodes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>3.6.3</version>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>autocomplete</artifactId>
      <version>3.3.2</version>
    </dependency>
  </dependencies>
</project>
