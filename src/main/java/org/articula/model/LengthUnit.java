package org.articula.model;

/** The unit of every length in an assembly and in the results about it. */
public enum LengthUnit {
    /** 0.001 mm. */
    MICROMETRE("um", 1e-3),
    /** The unit of everything read from STEP. */
    MILLIMETRE("mm", 1),
    /** 10 mm. */
    CENTIMETRE("cm", 10),
    /** 1000 mm. */
    METRE("m", 1000),
    /** 25.4 mm. */
    INCH("in", 25.4),
    /** 304.8 mm. */
    FOOT("ft", 304.8);

    private final String symbol;
    private final double millimetres;

    LengthUnit(String symbol, double millimetres) {
        this.symbol = symbol;
        this.millimetres = millimetres;
    }

    /** Returns the short form, such as {@code mm}. */
    public String symbol() {
        return symbol;
    }

    /** Returns the length of one unit in millimetres. */
    public double millimetres() {
        return millimetres;
    }
}
