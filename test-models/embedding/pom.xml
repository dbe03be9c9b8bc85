<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, built against Castella as `mvn install` leaves it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.castella.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>org.castella.example.CheckModel</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.castella</groupId>
      <artifactId>castella-plugin</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <!-- The source lies where Castella's own build lints it. -->
    <sourceDirectory>../src/main/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
      </plugin>
    </plugins>
  </build>
</project>
