<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>gdx.normalmap</groupId>
    <artifactId>gdx-normalmap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>gdx-normalmap-bench</artifactId>
  <description>What bench.sh runs. Never published, so that the peers stay out of the artifacts.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <natives>natives-linux</natives>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gdx.normalmap</groupId>
      <artifactId>gdx-normalmap-desktop</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-core</artifactId>
      <version>3.8.1-stable</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>bench</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <!-- JMH's processor does not claim its annotations. -->
            <arg>-Xlint:-processing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>peers</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.openjdk.jmh,org.jmonkeyengine,net.sf.jopt-simple,org.apache.commons</includeGroupIds>
            </configuration>
          </execution>
          <execution>
            <!-- It needs a newer LWJGL than libGDX's, and so a class path of its own. -->
            <id>meshoptimizer</id>
            <phase>package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/meshoptimizer</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl</artifactId>
                  <version>3.4.3</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl</artifactId>
                  <version>3.4.3</version>
                  <classifier>${natives}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-meshoptimizer</artifactId>
                  <version>3.4.3</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.lwjgl</groupId>
                  <artifactId>lwjgl-meshoptimizer</artifactId>
                  <version>3.4.3</version>
                  <classifier>${natives}</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
