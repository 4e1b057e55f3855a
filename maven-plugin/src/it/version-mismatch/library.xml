<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.cinnabar</groupId>
  <artifactId>cinnabar-library</artifactId>
  <version>0.0.1-other</version>
</project>
