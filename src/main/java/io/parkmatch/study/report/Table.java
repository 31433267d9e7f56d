package io.parkmatch.study.report;

import java.util.ArrayList;
import java.util.List;

/** A table whose first columns hold text and whose others hold numbers, for a page or a terminal. */
public final class Table {
    private final int textColumns;
    private final List<String> header;
    private final List<Row> rows = new ArrayList<>();
    private boolean groupStarts;

    private record Row(List<String> cells, boolean startsGroup) {}

    public Table(int textColumns, String... header) {
        this(textColumns, List.of(header));
    }

    public Table(int textColumns, List<String> header) {
        this.textColumns = textColumns;
        this.header = List.copyOf(header);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        if (cells.size() != header.size()) {
            throw new IllegalArgumentException(cells + " does not fit the columns " + header);
        }
        rows.add(new Row(List.copyOf(cells), groupStarts));
        groupStarts = false;
        return this;
    }

    /** Draws a rule above the next row. */
    public Table group() {
        groupStarts = true;
        return this;
    }

    public Element html() {
        Element body = Element.of("tbody");
        for (Row row : rows) {
            Element line = htmlRow("td", row.cells());
            body.add(row.startsGroup() ? line.set("class", "group") : line);
        }
        return Element.of("div")
                .set("class", "table")
                .add(Element.of("table")
                        .add(Element.of("thead").add(htmlRow("th", header)))
                        .add(body));
    }

    private Element htmlRow(String tag, List<String> cells) {
        Element row = Element.of("tr");
        for (int column = 0; column < cells.size(); column++) {
            Element cell = Element.of(tag, cells.get(column));
            row.add(column < textColumns ? cell : cell.set("class", "n"));
        }
        return row;
    }

    /** Aligned lines for a terminal, the header first. */
    public List<String> lines() {
        List<List<String>> all = new ArrayList<>(List.of(header));
        rows.forEach(row -> all.add(row.cells()));
        int[] widths = new int[header.size()];
        for (List<String> cells : all) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], cells.get(column).length());
            }
        }
        return all.stream().map(cells -> line(cells, widths)).toList();
    }

    private String line(List<String> cells, int[] widths) {
        List<String> padded = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column).replace('\u00a0', ' ');
            String padding = " ".repeat(widths[column] - cell.length());
            padded.add(column < textColumns ? cell + padding : padding + cell);
        }
        return String.join("  ", padded).stripTrailing();
    }
}
