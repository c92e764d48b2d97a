import org.jspecify.annotations.NullMarked;

/** Tells how an assembly can move, from its geometry alone. Start at {@code org.articula.Articula}. */
@NullMarked
module org.articula {
    requires com.fasterxml.jackson.core;
    requires ojalgo;
    requires org.locationtech.jts;
    requires static transitive org.jspecify;
    requires static info.picocli;

    exports org.articula;
    exports org.articula.diagnostics;
    exports org.articula.export;
    exports org.articula.geometry;
    exports org.articula.model;
    exports org.articula.report;
    exports org.articula.result;
    exports org.articula.view;
}
