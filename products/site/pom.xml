<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchwork</groupId>
    <artifactId>products</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>pitchwork-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Pitchwork plugins</name>

  <build>
    <finalName>pitchwork-site</finalName>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <includeAllDependencies>false</includeAllDependencies>
          <skipArchive>false</skipArchive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
