<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pitchwork</groupId>
    <artifactId>pitchwork</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.pitchwork.osgi.tests</module>
    <module>screen-driver</module>
    <module>system-tests</module>
    <module>benchmarks</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <systemProperties>
              <pitchwork.root>${root}</pitchwork.root>
              <pitchwork.home>${project.build.directory}/home</pitchwork.home>
            </systemProperties>
            <bundleStartLevel>
              <bundle>
                <id>org.apache.felix.scr</id>
                <level>2</level>
                <autoStart>true</autoStart>
              </bundle>
            </bundleStartLevel>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
