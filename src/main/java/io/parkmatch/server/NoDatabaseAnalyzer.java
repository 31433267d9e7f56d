package io.parkmatch.server;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A database that is down, missing or refuses the password is named in a sentence. A failed migration keeps its trace. */
final class NoDatabaseAnalyzer extends AbstractFailureAnalyzer<SQLException> {
    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, SQLException cause) {
        return String.valueOf(cause.getSQLState()).matches("(08|28|3D|57).*")
                ? new FailureAnalysis(
                        "Could not open the database: " + cause.getMessage(),
                        "Check that PostgreSQL is running, and spring.datasource.url, .username and .password.",
                        cause)
                : null;
    }
}
