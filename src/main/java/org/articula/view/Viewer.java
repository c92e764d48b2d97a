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

    private final boolean travel;

    private Viewer(Analysis analysis, boolean travel) {
        this.travel = travel;
        this.analysis = analysis;
    }

    /** Returns the viewer of an analysis. */
    public static Viewer of(Analysis analysis) {
        return new Viewer(analysis, false);
    }

    /**
     * Returns a viewer whose sliders end where parts collide or run off each other, if asked. Finding that takes a {@link
     * Analysis#travel(org.articula.result.LinkJoint) sweep of each joint}, so by default parts pass through each other.
     */
    public Viewer withTravel(boolean travel) {
        return new Viewer(analysis, travel);
    }

    /**
     * Returns the whole page, to be stored as UTF-8. It loads nothing from anywhere else.
     *
     * @throws IllegalStateException if the three.js WebJar is not on the class path
     */
    public String html() {
        Scripts scripts = Scripts.load();
        return Html.of(PageData.of(analysis, travel ? Stops.of(analysis) : Stops.NONE), scripts);
    }
}
