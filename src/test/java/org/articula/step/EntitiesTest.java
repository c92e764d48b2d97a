package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.brep.Solid;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The many ways in which CAD systems write the same solid. */
class EntitiesTest {
    private static final double PI = Math.PI;
    private static final String BOX = text(StepSolid.box(0, 0, 0, 2, 3, 4));
    private static final String PIN = text(StepSolid.cylinder(3, 0, 10));

    /** Points and directions, and a circle of radius 3 about z as a rational spline, #9020. */
    private static final String STOCK = """
            #9000=CARTESIAN_POINT('',(0.,0.,0.));#9001=DIRECTION('',(0.,0.,1.));#9002=VECTOR('',#9001,1.);
            #9003=AXIS2_PLACEMENT_3D('',#9000,$,$);#9004=AXIS1_PLACEMENT('',#9000,#9001);
            #9010=CARTESIAN_POINT('',(3.,0.,0.));#9011=CARTESIAN_POINT('',(3.,3.,0.));#9012=CARTESIAN_POINT('',(0.,3.,0.));
            #9013=CARTESIAN_POINT('',(-3.,3.,0.));#9014=CARTESIAN_POINT('',(-3.,0.,0.));#9015=CARTESIAN_POINT('',(-3.,-3.,0.));
            #9016=CARTESIAN_POINT('',(0.,-3.,0.));#9017=CARTESIAN_POINT('',(3.,-3.,0.));
            #9020=(BEZIER_CURVE()B_SPLINE_CURVE(2,(#9010,#9011,#9012,#9013,#9014,#9015,#9016,#9017,#9010),.UNSPECIFIED.,.T.,.F.)
            RATIONAL_B_SPLINE_CURVE((1.,.70710678,1.,.70710678,1.,.70710678,1.,.70710678,1.))REPRESENTATION_ITEM(''));
            #9021=CIRCLE('',#9003,3.);#9022=LINE('',#9010,#9002);#9023=CYLINDRICAL_SURFACE('',#9003,2.);
            #9024=CYLINDRICAL_SURFACE('',#9003,3.);#9025=CIRCLE('',#9003,4.);#9026=SURFACE_OF_LINEAR_EXTRUSION('',#9025,#9002);
            #9030=TRIMMED_CURVE('',#9021,(PARAMETER_VALUE(0.)),(#9014),.T.,.PARAMETER.);
            #9031=TRIMMED_CURVE('',#9020,(#9010),(PARAMETER_VALUE(2.)),.F.,.PARAMETER.);
            #9032=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#9030);#9033=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,#9031);
            """;

    private static String text(StepSolid solid) {
        return new StepAssembly("Part", solid).text();
    }

    private static CadModel replaced(String text, String type, String entity) {
        return StepAssembly.read(StructureTest.with(
                text.replaceFirst("=" + type + "\\(.*", Matcher.quoteReplacement("=" + entity + ";")), STOCK));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SURFACE_OF_LINEAR_EXTRUSION('',#9020,#9002)",
                "SURFACE_OF_REVOLUTION('',#9022,#9004)",
                "OFFSET_SURFACE('',#9023,1.,.F.)",
                "OFFSET_SURFACE('',#9026,-1.,.F.)",
                "RECTANGULAR_TRIMMED_SURFACE('',#9024,0.,7.,0.,10.,.T.,.T.)"
            })
    void aCylinderInDisguiseIsRecognised(String surface) {
        Solid solid = SolidChecks.assertSound(replaced(PIN, "CYLINDRICAL_SURFACE", surface), 90 * PI);
        assertThat(solid.faces().get(0).flank().orElseThrow().surface())
                .isInstanceOfSatisfying(
                        Surface.Cylinder.class,
                        found -> assertThat(found.radius()).isCloseTo(3, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SURFACE_CURVE('',#9020,(),.CURVE_3D.)", "SEAM_CURVE('',#9021,(),.CURVE_3D.)",
                        "INTERSECTION_CURVE('',#9021,(),.CURVE_3D.)",
                "TRIMMED_CURVE('',#9021,(#9010),(#9010),.T.,.CARTESIAN.)", "ELLIPSE('',#9003,3.,3.0000001)",
                        "COMPOSITE_CURVE('',(#9032,#9033),.F.)"
            })
    void aCircleInDisguiseBoundsTheSameSolid(String curve) {
        SolidChecks.assertSound(replaced(PIN, "CIRCLE", curve), 90 * PI);
    }

    /** A prism 2 high on the region between a curve and the chord that joins its ends. */
    private static StepSolid prism(Vec3 from, Vec3 to, Function<StepText, String> curve) {
        return out -> {
            List<String> ends = new ArrayList<>();
            List<String> arcs = new ArrayList<>();
            List<String> chords = new ArrayList<>();
            List<String> faces = new ArrayList<>();
            for (int level = 1; level >= 0; level--) {
                out.pose = Pose.translation(Vec3.Z.times(2 * level));
                ends.addAll(0, List.of(out.vertex(from), out.vertex(to)));
                arcs.add(0, out.edge(ends.get(0), ends.get(1), curve.apply(out), true));
                chords.add(0, out.edge(ends.get(1), ends.get(0), out.line(to, from), true));
                String bound = out.bound(List.of(out.use(arcs.get(0), true), out.use(chords.get(0), true)), level == 1);
                faces.add(out.face(List.of(bound), out.item("PLANE", out.frame(Pose.IDENTITY)), level == 1));
            }
            String first = out.edge(ends.get(0), ends.get(2), out.line(from, from.plus(Vec3.Z)), true);
            String last = out.edge(ends.get(1), ends.get(3), out.line(to, to.plus(Vec3.Z)), true);
            String up = out.item("VECTOR", out.direction(Vec3.Z), 1.0);
            faces.add(wall(out, arcs, first, last, out.item("SURFACE_OF_LINEAR_EXTRUSION", curve.apply(out), up)));
            faces.add(wall(out, chords, last, first, out.item("SURFACE_OF_LINEAR_EXTRUSION", out.line(to, from), up)));
            return out.solid(faces);
        };
    }

    private static String wall(StepText out, List<String> levels, String left, String right, String surface) {
        List<String> uses = List.of(
                out.use(levels.get(0), true),
                out.use(right, true),
                out.use(levels.get(1), false),
                out.use(left, false));
        return out.face(List.of(out.bound(uses, true)), surface, true);
    }

    @Test
    void parabolasHyperbolasAndSplinesBoundFreeformFaces() {
        Vec3 from = new Vec3(4, -4, 0);
        Vec3 to = new Vec3(4, 4, 0);
        Solid parabolic = SolidChecks.assertSound(
                prism(from, to, out -> out.item("PARABOLA", out.frame(Pose.IDENTITY), 1.0)), 2 * 64 / 3.0);
        assertThat(parabolic.faces())
                .extracting(face -> face.flank().isPresent())
                .containsExactly(true, true, false, true);
        SolidChecks.assertSound(
                prism(
                        new Vec3(5, -4, 0),
                        new Vec3(5, 4, 0),
                        out -> out.item("HYPERBOLA", out.frame(Pose.IDENTITY), 3.0, 3.0)),
                2 * (20 - 9 * Math.log(3)));
        SolidChecks.assertSound(
                prism(
                        from,
                        to,
                        out -> out.item(
                                "QUASI_UNIFORM_CURVE",
                                2,
                                List.of(out.point(from), out.point(new Vec3(7, 1, 0)), out.point(to)),
                                ".UNSPECIFIED.",
                                false,
                                false)),
                16);
    }

    @Test
    void aPolylineKeepsItsCorners() {
        List<Vec3> corners = List.of(Vec3.ZERO, new Vec3(3, 1, 0), new Vec3(0, 4, 0));
        StepSolid wedge = prism(
                corners.get(0),
                corners.get(2),
                out -> out.item("POLYLINE", corners.stream().map(out::point).toList()));
        assertThat(wedge.read().faces().get(1).loops().get(0)).containsExactlyInAnyOrderElementsOf(corners);
        assertThat(wedge.read().inertia().mass()).isCloseTo(12, within(0.01));
    }

    @Test
    void aFacetedBrepNeedsNoSurfaces() {
        SolidChecks.assertSound(
                out -> {
                    List<String> corners = Stream.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z)
                            .map(corner -> out.point(corner.times(6)))
                            .toList();
                    List<String> faces = Stream.of("021", "013", "123", "032")
                            .map(order -> order.chars()
                                    .mapToObj(digit -> corners.get(digit - '0'))
                                    .toList())
                            .map(loop -> out.item(
                                    "FACE", List.of(out.item("FACE_OUTER_BOUND", out.item("POLY_LOOP", loop), true))))
                            .toList();
                    return out.item("FACETED_BREP", out.item("CLOSED_SHELL", faces));
                },
                36);
    }

    @Test
    void aTessellatedSolidHasItsFlatFacesRecognised() {
        Solid pyramid = SolidChecks.assertSound(
                out -> {
                    String points =
                            out.item("COORDINATES_LIST", 5, "((0.,0.,0.),(2.,0.,0.),(2.,2.,0.),(0.,2.,0.),(1.,1.,3.))");
                    return out.item(
                            "TESSELLATED_SOLID",
                            List.of(
                                    out.item(
                                            "COMPLEX_TRIANGULATED_FACE",
                                            points,
                                            4,
                                            "()",
                                            "$",
                                            "()",
                                            "((1,4,2,3))",
                                            "()"),
                                    out.item(
                                            "COMPLEX_TRIANGULATED_FACE",
                                            points,
                                            5,
                                            "()",
                                            "$",
                                            "()",
                                            "()",
                                            "((5,1,2,3,4))"),
                                    out.item("TRIANGULATED_FACE", points, 3, "()", "$", "(4,1,5)", "((1,2,3))")),
                            "$");
                },
                4);
        assertThat(pyramid.faces()).extracting(face -> face.flank().isPresent()).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aVoidIsHollowWhicheverWayItIsWritten(boolean orientation) {
        SolidChecks.assertSound(
                out -> out.item(
                        "BREP_WITH_VOIDS",
                        out.item(
                                "CLOSED_SHELL", Sweeps.extrude(out, Profile.rectangle(-5, -5, 5, 5), -5, 5, List.of())),
                        List.of(out.item(
                                "ORIENTED_CLOSED_SHELL",
                                "*",
                                out.item("CLOSED_SHELL", Sweeps.revolve(out, Profile.circle(3, 0, 1))),
                                orientation))),
                1000 - 6 * PI * PI);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (ADVANCED_FACE.*)T\\.\\);                             | $1F.);
            (FACE_BOUND.*)T\\.\\);                                | $1F.);
            EDGE_LOOP\\('',\\((#\\d+),(#\\d+),(#\\d+),(#\\d+)\\)  | EDGE_LOOP('',($1,$4,$3,$2)
            """)
    void aSlipInOneFaceIsMended(String right, String wrong) {
        assertThat(BOX).containsPattern(right);
        SolidChecks.assertSound(StepAssembly.read(BOX.replaceFirst(right, wrong)), 24);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDomeOnALemonIsTheSmallSideWhicheverWayItsNormalPoints(boolean turned) {
        String dome = text(StepSolid.revolution(Profile.from(1, 3)
                .arcAbout(-3, 0, Math.toDegrees(Math.asin(0.8) - Math.asin(0.6)))
                .lineTo(0, 3)
                .close()));
        double volume = PI * (34 - 37 / 3.0 - 75 * (Math.asin(0.8) - Math.asin(0.6)));
        SolidChecks.assertSound(
                StepAssembly.read(turned ? dome.replaceFirst("(ADVANCED_FACE.*)T", "$1F") : dome), volume);
    }

    @Test
    void anEdgeListedTwiceIsReadOnceWithAWarning() {
        CadModel model = StepAssembly.read(BOX.replaceFirst("(EDGE_LOOP...,.)(#\\d+,)", "$1$2$2"));
        SolidChecks.assertSound(model.parts().get(0).solids().get(0));
        assertThat(model.warnings()).singleElement().asString().contains("Part has a face", "lists an edge twice");
    }

    @Test
    void looseFacesAreKeptButAreNoSolid() {
        Solid sheet = StepAssembly.read(
                        BOX.replaceFirst("MANIFOLD_SOLID_BREP\\('',(#\\d+)", "SHELL_BASED_SURFACE_MODEL('',($1)"))
                .parts()
                .get(0)
                .solids()
                .get(0);
        assertThat(sheet.closed()).isFalse();
        assertThat(sheet.faces()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUBDIVISION_SURFACE('')           | SUBDIVISION_SURFACE is not supported
            CYLINDRICAL_SURFACE('',#9003,-3.) | a radius must be positive
            CYLINDRICAL_SURFACE('',#9003,9.)  | does not lie on its surface
            """)
    void aFaceThatCannotBeUsedIsAWarning(String surface, String cause) {
        CadModel model = replaced(PIN, "CYLINDRICAL_SURFACE", surface);
        assertThat(model.parts().get(0).solids().get(0).faces()).hasSize(2);
        assertThat(model.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.parts()).containsExactly("Part");
            assertThat(warning.message()).contains("1 face that cannot be used", "line ", cause);
        });
    }

    @Test
    void aMissingFaceIsAWarningEvenIfItsAreaCancels() {
        assertThat(StepAssembly.read(PIN.replaceFirst("(CLOSED_SHELL\\('',\\()#\\d+,", "$1"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("do not close up");
    }

    @Test
    void absurdDegreesAndCurvesMadeOfThemselvesAreRefused() {
        assertThatThrownBy(() -> replaced(PIN, "CIRCLE", "UNIFORM_CURVE('',2000000000,(#9010,#9011),$,$,$)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("degree");
        String self = StructureTest.find(PIN, "CIRCLE");
        assertThatThrownBy(() -> replaced(PIN, "CIRCLE", "SURFACE_CURVE(''," + self + ",(),$)"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(self + ": it is defined in terms of itself");
    }
}
