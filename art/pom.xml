<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>gdx.normalmap</groupId>
    <artifactId>gdx-normalmap-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>gdx-normalmap-art</artifactId>
  <description>Paints the textures in assets, for scripts/pictures.sh. Never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gdx.normalmap</groupId>
      <artifactId>gdx-normalmap-desktop</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
