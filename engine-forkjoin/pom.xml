<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sunder</groupId>
    <artifactId>sunder-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sunder-engine-forkjoin</artifactId>
  <description>The parallel engine: fork/join tasks over tuned kernels.</description>

  <properties>
    <!-- Nothing silences javadoc's warning about the incubator, so here the compiler runs doclint. -->
    <javadoc.strict>false</javadoc.strict>
    <jcstress.version>0.16</jcstress.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.sunder</groupId>
      <artifactId>sunder-engine-sequential</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jcstress</groupId>
      <artifactId>jcstress-core</artifactId>
      <version>${jcstress.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- These two generate the per-type twins. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>${vector.flag}</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- The module adds this edge itself when it runs, so that its users' builds never see the incubator. -->
                <arg>--add-reads=dev.sunder.forkjoin=jdk.incubator.vector</arg>
                <arg>-Xdoclint:all/protected</arg>
                <arg>-Xdoclint/package:dev.sunder.forkjoin</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jcstress</groupId>
                  <artifactId>jcstress-core</artifactId>
                  <version>${jcstress.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <option>${vector.flag}</option>
            <option>--add-reads=dev.sunder.forkjoin=jdk.incubator.vector</option>
          </additionalOptions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- Tests get the vector kernels at once. Those of the warm-up itself run in JVMs of their own. -->
            <sunder.test.skipRehearsal>true</sunder.test.skipRehearsal>
            <!-- A lost wake-up then hangs a test, where it would otherwise only delay it. -->
            <sunder.test.untimedPark>true</sunder.test.untimedPark>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The default execution runs on the widest vectors. This one runs without the vector flag. -->
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>@{coverage.agent} -Dsunder.expectScalar=true</argLine>
              <excludedGroups>own-jvm</excludedGroups>
              <reportNameSuffix>scalar</reportNameSuffix>
            </configuration>
          </execution>
          <!-- Other machines have narrower vectors, and so other kernels. -->
          <execution>
            <id>vectors-256</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>@{coverage.agent} ${vector.flag} -XX:MaxVectorSize=32</argLine>
              <groups>kernel</groups>
              <reportNameSuffix>vectors-256</reportNameSuffix>
            </configuration>
          </execution>
          <!-- The width of NEON. -->
          <execution>
            <id>vectors-128</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>@{coverage.agent} ${vector.flag} -XX:MaxVectorSize=16</argLine>
              <groups>kernel</groups>
              <reportNameSuffix>vectors-128</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Where the widest vectors have 256 bits, the default execution has run those kernels. .ci/run looks at the CPU. -->
    <profile>
      <id>avx2</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vectors-256</id>
                <phase>none</phase>
              </execution>
              <!-- The Vector API emulates the wider kernels, slowly but exactly, so only small tests run on them. -->
              <execution>
                <id>vectors-512</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <argLine>@{coverage.agent} ${vector.flag} -Dsunder.test.vectorBits=512</argLine>
                  <groups>kernel</groups>
                  <includes>
                    <include>ConvolutionTest</include>
                    <include>KernelAgreementTest</include>
                    <include>LinearKernelTest</include>
                    <include>PlatformTest</include>
                    <include>RealProductTest</include>
                    <include>SortKernelTest</include>
                  </includes>
                  <reportNameSuffix>vectors-512</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
