package io.parkmatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkmatch.support.ServerTest;
import io.parkmatch.support.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest extends ServerTest {
    private Path file;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        file = Files.writeString(
                folder.resolve("list.csv"), "name,lat,lon,Größe\nMill,48.1,11.5,80\nQuay,48.2,11.5,\n");
    }

    @Test
    void mapsColumnsAndNamesTheSkippedRows() {
        assertThat(run("--map", "capacity=Größe").succeeded().out())
                .contains("Imported 1 of 2", "capacity = Größe", "line 3: has no capacity");
        assertThat(zoneNow("mill").get("capacity").asInt()).isEqualTo(80);
    }

    @Test
    void aFileThatCannotBeImportedIsBadInput() {
        run().refused("no capacity column", "'Größe'");
        Invocation preview = run("--dry-run");
        assertThat(preview.exitCode()).isEqualTo(2);
        assertThat(preview.out()).contains("Would import 0 of 2", "no capacity column");
    }

    @Test
    void aWrongKeyOrAddressIsNamed() {
        Invocation.of("import", file, "--server", server.address(), "--key", "wrong")
                .refused("--key: is not an operator's key");
        Invocation.of("import", file, "--server", "localhost:8080", "--key", "k")
                .refused("--server");
    }

    private Invocation run(String... flags) {
        Stream<Object> call = Stream.of("import", file, "--server", server.address(), "--key", TestServer.OPERATOR_KEY);
        return Invocation.of(Stream.concat(call, Stream.of(flags)).toArray());
    }
}
