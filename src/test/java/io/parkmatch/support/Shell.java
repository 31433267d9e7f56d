package io.parkmatch.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

public final class Shell {
    private Shell() {}

    /** Runs a script in bash, requires that it succeeds, and gives what it printed. */
    public static String run(Path folder, String script) {
        try {
            // A file, not a pipe, which a daemon started by the script would keep open.
            Path log = Files.createTempFile(folder, "shell", ".log");
            Process shell = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                int exitCode = shell.onExit()
                        .copy()
                        .orTimeout(2, TimeUnit.MINUTES)
                        .join()
                        .exitValue();
                String output = Files.readString(log);
                assertThat(exitCode).as(output).isZero();
                return output;
            } finally {
                shell.destroyForcibly();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
