<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.popdyn</groupId>
    <artifactId>popdyn-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>popdyn-knime-web</artifactId>
  <name>PopDyn web dialogs</name>

  <dependencies>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-knime</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A test that ran against the declarations would test a fake. -->
          <classpathDependencyExcludes>
            <exclude>org.popdyn:popdyn-knime-api</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>6.0.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>bundle</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.popdyn.knime.web</Bundle-SymbolicName>
            <Bundle-Name>PopDyn web dialogs</Bundle-Name>
            <Bundle-Vendor>PopDyn</Bundle-Vendor>
            <Fragment-Host>org.popdyn.knime;bundle-version="[${project.version},${project.version}]"</Fragment-Host>
            <!-- Its API is internal. Widen the range only to versions in which the tests have passed. -->
            <Require-Bundle>org.knime.core.ui;bundle-version="[5.8.0,5.9.0)"</Require-Bundle>
            <Import-Package>!*</Import-Package>
            <_fixupmessages>"for this fragment/require bundle cannot be found"</_fixupmessages>
            <Export-Package>!*</Export-Package>
            <Private-Package>!*</Private-Package>
            <!-- The host's class path begins with this folder. -->
            <Bundle-ClassPath>web-dialogs,{maven-dependencies}</Bundle-ClassPath>
            <Include-Resource>
              web-dialogs=${project.build.outputDirectory},
              META-INF/LICENSE=${popdyn.root}/LICENSE,
              META-INF/NOTICE=${popdyn.root}/NOTICE,
              {maven-dependencies}
            </Include-Resource>
            <Embed-Dependency>gson</Embed-Dependency>
            <Embed-Directory>lib</Embed-Directory>
            <_noee>true</_noee>
            <_noextraheaders>true</_noextraheaders>
            <_removeheaders>Embed-*,Embedded-Artifacts,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
