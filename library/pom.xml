<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.cinnabar</groupId>
    <artifactId>cinnabar</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>cinnabar-library</artifactId>
  <description>The Mercury standard library, compiled by Cinnabar.</description>

  <properties>
    <module.name>library</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.cinnabar</groupId>
      <artifactId>cinnabar-rts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only to compile the library: it does not reach those who depend on this. -->
    <dependency>
      <groupId>dev.cinnabar</groupId>
      <artifactId>cinnabar-driver</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>translate</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.cinnabar.driver.build.LibraryBuild</mainClass>
              <classpathScope>compile</classpathScope>
              <blockSystemExit>true</blockSystemExit>
              <arguments>
                <argument>${project.basedir}/src/main/mercury</argument>
                <argument>${project.build.directory}/generated-sources/mercury</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/mercury</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
