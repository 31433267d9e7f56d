package io.parkmatch.study.report;

import java.util.List;

/** Colours for series. The first seven are Okabe and Ito's, which stay apart under colour blindness. */
public final class Palette {
    public static final String BLUE = "#0072b2";
    public static final String ORANGE = "#e69f00";
    public static final String GREEN = "#009e73";
    public static final String RED = "#d55e00";
    public static final String PINK = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String INK = "#1c2530";
    public static final String GREY = "#7b8794";

    static final String MUTED = "#52606d";
    static final String GRID = "#e4e8ec";

    private static final List<String> CYCLE = List.of(
            BLUE, ORANGE, GREEN, RED, PINK, SKY, INK, "#882255", "#999933", "#332288", "#44aa99", "#8c564b", "#aa4499",
            "#117733", "#ee8866", "#6699cc", GREY);

    private Palette() {}

    /** Repeats after 17 colours. */
    public static String colour(int index) {
        return CYCLE.get(index % CYCLE.size());
    }
}
