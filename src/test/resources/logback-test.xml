<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%d{HH:mm:ss} %level %logger{30}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- It reports a machine without Docker as an error; the tests then use the embedded server. -->
  <logger name="org.testcontainers.dockerclient" level="off"/>
  <root level="warn">
    <appender-ref ref="console"/>
  </root>
</configuration>
