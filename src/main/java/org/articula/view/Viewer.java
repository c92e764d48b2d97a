package org.articula.view;

import org.articula.Analysis;

/**
 * An analysis as a page on which its parts can be seen, moved and asked about. Immutable.
 *
 * <pre>{@code
 * Files.writeString(Path.of("gimbal.html"), Viewer.of(analysis).html());
 * }</pre>
 *
 * <p>The page holds a copy of three.js, which comes from the optional dependency {@code org.webjars.npm:three:0.181.1}.
 */
public final class Viewer {
    private final Analysis analysis;

    private Viewer(Analysis analysis) {
        this.analysis = analysis;
    }

    /** Returns the viewer of an analysis. */
    public static Viewer of(Analysis analysis) {
        return new Viewer(analysis);
    }

    /**
     * Returns the whole page, to be stored as UTF-8. It loads nothing from anywhere else.
     *
     * @throws IllegalStateException if the three.js WebJar is not on the class path
     */
    public String html() {
        Scripts scripts = Scripts.load();
        return Html.of(PageData.of(analysis), scripts);
    }
}
