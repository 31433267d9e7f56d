package io.parkmatch.study;

/** What driving emits, at the exhaust. */
public final class Emissions {
    /** The paper's car. */
    public static final double LITRES_PER_100_KM = 8;

    /** Petrol: the US EPA's 8,887 g a gallon. */
    public static final double CO2_KG_PER_LITRE = 2.35;

    private Emissions() {}

    public static double co2Kg(double km) {
        return km / 100 * LITRES_PER_100_KM * CO2_KG_PER_LITRE;
    }
}
