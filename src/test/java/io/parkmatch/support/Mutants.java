package io.parkmatch.support;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a document, for fuzzing. -Dfuzz.rounds=N runs longer. */
public final class Mutants {
    public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.:+-]+|[^\\w]");
    private static final List<String> ODD = List.of(
            "",
            "null",
            "-1",
            "0",
            "1e999",
            "1e-999",
            "NaN",
            "99999999999999999999",
            "2147483647",
            "1.5",
            "[]",
            "{}",
            "[[]]",
            "true",
            "\"\"",
            "\"x\"",
            "\"\\ud800\"",
            "\"\\u0000\"",
            "\"",
            ",",
            ";",
            "\n",
            "<a>",
            "&",
            "é",
            "POINT(",
            "PT-1H",
            ".",
            "\"+999999999-12-31T23:59:59-18:00\"",
            "0/0 min",
            "{\"value\":null}",
            "x".repeat(3000));

    private Mutants() {}

    public static String mutate(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        String replacement = switch (random.nextInt(4)) {
            case 0 -> tokens.get(random.nextInt(tokens.size())).group();
            case 1 -> token.group().substring(0, random.nextInt(token.group().length())) + (char) random.nextInt(256);
            default -> ODD.get(random.nextInt(ODD.size()));
        };
        String mutant = text.substring(0, token.start()) + replacement + text.substring(token.end());
        return random.nextInt(3) == 0 ? mutate(mutant, random) : mutant;
    }
}
