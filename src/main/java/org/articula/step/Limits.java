package org.articula.step;

/** What a file may ask for: far above real use, and low enough that a damaged one is refused before memory runs out. */
final class Limits {
    /** One entity. The largest real ones are the point lists of tessellated scans. */
    static final int ENTITY_BYTES = 64 << 20;

    /** Lists within lists, curves built on curves, and assemblies within assemblies. */
    static final int NESTING = 100;

    /** Placed parts and sub-assemblies. Nesting multiplies them, so a tiny file can ask for billions. */
    static final int INSTANCES = 500_000;

    /** No CAD kernel goes above 25. */
    static final int SPLINE_DEGREE = 32;

    /** A million kilometres, in millimetres; products of such lengths stay far from overflow. */
    static final double LENGTH = 1e12;

    /** How much a placement may enlarge or shrink a part. */
    static final double SCALE = 1e6;

    private Limits() {}
}
