package io.parkmatch.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** Real data and known optima, which are not ours to commit. */
public final class SharedData {
    private SharedData() {}

    /** Skips the calling test when no folder is set. A folder that lacks the file fails it. */
    public static Path file(String relative) {
        String folder = System.getProperty("parkmatch.shared", "");
        assumeFalse(folder.isBlank(), "needs " + relative + ": set -Dparkmatch.shared=FOLDER");
        Path file = Path.of(folder, relative);
        assertThat(file).exists();
        return file;
    }
}
