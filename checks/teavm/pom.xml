<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of core that need no GL, compiled to JavaScript by TeaVM, and the test that runs them under Node. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gdx.normalmap.checks</groupId>
    <artifactId>checks</artifactId>
    <version>1</version>
  </parent>
  <artifactId>teavm</artifactId>

  <properties>
    <teavm.version>0.13.1</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <mainClass>gdx.normalmap.checks.teavm.Results</mainClass>
              <jsModuleType>COMMON_JS</jsModuleType>
              <minifying>false</minifying>
              <optimizationLevel>ADVANCED</optimizationLevel>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
