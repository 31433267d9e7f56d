package io.parkmatch.study.report;

/** A picture that stands alone as an SVG file, or inside a {@link Page}. */
public interface Chart {
    /** Pixels for a chart that shares its row. */
    int HALF_WIDTH = 520;

    /** Pixels for a chart that fills the page. */
    int FULL_WIDTH = 1060;

    String title();

    Element svg();
}
