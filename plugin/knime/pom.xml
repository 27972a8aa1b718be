<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.popdyn</groupId>
    <artifactId>popdyn-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>popdyn-knime</artifactId>
  <name>PopDyn KNIME bundle</name>

  <dependencies>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-forms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-knime-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- KNIME looks for a description, and its icon, beside the factory class. -->
      <resource>
        <directory>${popdyn.root}/node-descriptions</directory>
        <targetPath>org/popdyn/knime/nodes</targetPath>
        <includes>
          <include>*.xml</include>
          <include>*.png</include>
        </includes>
      </resource>
      <resource>
        <directory>${popdyn.root}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
          <include>licenses/*</include>
        </includes>
      </resource>
    </resources>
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
            <Bundle-SymbolicName>org.popdyn.knime;singleton:=true</Bundle-SymbolicName>
            <Bundle-Name>PopDyn</Bundle-Name>
            <Bundle-Vendor>PopDyn</Bundle-Vendor>
            <!--
              KNIME splits packages between bundles, so they cannot be imported. The framework comes first
              so that the JDK's packages are the JDK's, though KNIME has bundles with older XML classes.
            -->
            <Require-Bundle>org.eclipse.osgi,org.knime.core;bundle-version="[5.8.0,6.0.0)"</Require-Bundle>
            <Import-Package>!*</Import-Package>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.popdyn.knime.*</Private-Package>
            <!-- Only the optional fragment has the first folder. See WebDialogSocket. -->
            <Bundle-ClassPath>web-dialogs,.,{maven-dependencies}</Bundle-ClassPath>
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=${maven.compiler.release}))"</Require-Capability>
            <_fixupmessages>"for this fragment/require bundle cannot be found","Bundle-ClassPath: web-dialogs","No sub JAR or directory web-dialogs"</_fixupmessages>
            <_noee>true</_noee>
            <_noextraheaders>true</_noextraheaders>
            <_removeheaders>Embed-*,Embedded-Artifacts,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
