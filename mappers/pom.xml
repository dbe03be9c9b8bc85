<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.castella</groupId>
    <artifactId>castella-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>castella-mappers</artifactId>
  <description>Translation between the engine and each counterpart. Holds no design rule.</description>

  <dependencies>
    <dependency>
      <groupId>org.castella</groupId>
      <artifactId>castella-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.castella</groupId>
      <artifactId>castella-exchange</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Another program's writer, for the workbooks that the tests read. -->
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
