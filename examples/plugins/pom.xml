<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchwork</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>example-plugins</artifactId>
  <packaging>pom</packaging>
  <description>Plugins that are on the update site and not in the product.</description>

  <modules>
    <module>org.pitchwork.example.drills</module>
    <module>org.pitchwork.example.drills.feature</module>
    <module>org.pitchwork.example.roomy</module>
    <module>org.pitchwork.example.roomy.feature</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- Scenario tests need the product's own plugins. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.pitchwork.runtime.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
