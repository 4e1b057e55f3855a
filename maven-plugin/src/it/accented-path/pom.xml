<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder exists only between these builds, since the outer one may run in an ASCII locale. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>parent</artifactId>
    <version>1-SNAPSHOT</version>
    <relativePath/>
  </parent>
  <artifactId>accented</artifactId>
  <packaging>pom</packaging>

  <profiles>
    <profile>
      <id>create</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <overwrite>true</overwrite>
                  <resources>
                    <resource>
                      <directory>template</directory>
                    </resource>
                  </resources>
                  <outputDirectory>un café, deux thés</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>build</id>
      <modules>
        <module>un café, deux thés</module>
      </modules>
    </profile>
    <profile>
      <id>delete</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>un café, deux thés</directory>
                </fileset>
              </filesets>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
