<!-- For the commands that do not start Spring: their standard output is the result alone. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.parkmatch" level="info"/>
  <root level="warn">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
