<?xml version="1.0" encoding="UTF-8"?>
<!-- The checks that use the installed core from outside. The game has no parent: it is run elsewhere. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>gdx.normalmap.checks</groupId>
  <artifactId>checks</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>web</module>
    <module>teavm</module>
    <module>gradle</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <normalmap.version>0.4.0</normalmap.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gdx.normalmap</groupId>
      <artifactId>gdx-normalmap</artifactId>
      <version>${normalmap.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all,-path,-processing</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <systemPropertyVariables>
            <testdata>../../testdata</testdata>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
