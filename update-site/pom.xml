<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.popdyn</groupId>
    <artifactId>popdyn-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>popdyn-update-site</artifactId>
  <packaging>pom</packaging>
  <name>PopDyn update site</name>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <site.source>${project.build.directory}/source</site.source>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-knime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.popdyn</groupId>
      <artifactId>popdyn-feature</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The publisher keeps what it finds, also a stale bundle of the same version. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-earlier-builds</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>popdyn-knime</includeArtifactIds>
              <outputDirectory>${site.source}/plugins</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>feature</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>popdyn-feature</includeArtifactIds>
              <outputDirectory>${site.source}/features</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
            <configuration>
              <sourceLocation>${site.source}</sourceLocation>
              <compress>false</compress>
              <!-- Without names, the repositories are named after the folder of the build. -->
              <additionalArgs>-metadataRepositoryName PopDyn -artifactRepositoryName PopDyn</additionalArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The publisher stamps its indexes with the clock, so no two builds would be alike. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replaceregexp match="(name='p2.timestamp' value=')\d+" replace="\10" encoding="UTF-8">
                  <fileset dir="${project.build.directory}/repository" includes="*.xml"/>
                </replaceregexp>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>archive-repository</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Signs the bundle and the feature before the publisher takes their checksums. -->
    <profile>
      <id>sign</id>
      <activation>
        <property>
          <name>jarsigner.keystore</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jarsigner-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>sign</goal>
                </goals>
                <configuration>
                  <archiveDirectory>${site.source}</archiveDirectory>
                  <workingDirectory>${popdyn.root}</workingDirectory>
                  <processMainArtifact>false</processMainArtifact>
                  <processAttachedArtifacts>false</processAttachedArtifacts>
                  <!-- On a command line, other users could read the password. -->
                  <arguments>
                    <argument>-storepass:env</argument>
                    <argument>POPDYN_KEYSTORE_PASSWORD</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
