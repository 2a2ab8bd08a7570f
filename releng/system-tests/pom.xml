<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchwork</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>system-tests</artifactId>
  <description>Tests of several bundles together, and of the built product.</description>

  <dependencies>
    <!-- Brings every bundle of the product onto the class path. -->
    <dependency>
      <groupId>org.pitchwork</groupId>
      <artifactId>org.pitchwork.runtime.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
    <dependency>
      <groupId>org.pitchwork</groupId>
      <artifactId>org.pitchwork.testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <pitchwork.command>${root}/releng/scripts/built-product</pitchwork.command>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
