package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Placements, units, colours and limits of the product structure. */
class StructureTest {
    private static final StepSolid BOX = StepSolid.box(0, 0, 0, 2, 4, 6);
    private static final Vec3 CENTRE = new Vec3(1, 2, 3);
    private static final Pose POSE = new Pose(new Vec3(10, 20, 30), Quaternion.about(new Vec3(1, 2, 3), 1));
    private static final String ONE =
            new StepAssembly("Top").add("Box", BOX, POSE).text();

    private static Vec3 centre(CadPart part) {
        return part.placement().apply(part.solids().get(0).inertia().centre());
    }

    private static void assertAt(String text, Vec3 centre) {
        CadModel model = StepAssembly.read(text);
        assertThat(model.warnings()).isEmpty();
        assertThat(model.parts())
                .singleElement()
                .satisfies(part -> assertThat(centre(part).distanceTo(centre)).isLessThan(1e-9));
    }

    /** Returns the reference to the first entity that starts with a pattern. */
    static String find(String text, String pattern) {
        return Pattern.compile("(#\\d+)=" + pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    static String with(String text, String entities) {
        return text.replace("DATA;\n", "DATA;\n" + entities);
    }

    @Test
    void nestedPlacementsMultiplyAndInstancesShareTheirSolids() {
        StepAssembly inner = new StepAssembly("Inner").add("Box", BOX, POSE);
        List<CadPart> parts = new StepAssembly("Top")
                .add("Left", inner, POSE)
                .add("Right", inner, Pose.IDENTITY)
                .read()
                .parts();
        assertThat(centre(parts.get(0)).distanceTo(POSE.apply(POSE.apply(CENTRE))))
                .isLessThan(1e-9);
        assertThat(parts.get(0).solids()).isSameAs(parts.get(1).solids());
        assertThat(parts).extracting(CadPart::path).containsExactly(List.of("Left"), List.of("Right"));
    }

    @Test
    void theRelationMayNameTheParentFirst() {
        String parentFirst = ONE.replaceFirst("(\\(REPRESENTATION_RELATIONSHIP\\('',''),(#\\d+),(#\\d+)", "$1,$3,$2");
        String items = "(ITEM_DEFINED_TRANSFORMATION\\('',''),(#\\d+),(#\\d+)";
        assertAt(parentFirst, POSE.apply(CENTRE));
        assertAt(parentFirst.replaceFirst(items, "$1,$3,$2"), POSE.apply(CENTRE));
        assertAt(ONE.replaceFirst(items, "$1,$3,$2"), POSE.apply(CENTRE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NOTHING",
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION|\\(REPRESENTATION_REL",
                "CONTEXT_DEP|\\(REPRESENTATION_REL|NEXT_ASSEMBLY"
            })
    void aMappedItemPlacesAPartOnce(String removed) {
        Matcher frames = Pattern.compile("ITEM_DEFINED_TRANSFORMATION\\('','',(#\\d+),(#\\d+)")
                .matcher(ONE);
        assertThat(frames.find()).isTrue();
        String text = with(
                        ONE,
                        "#9001=REPRESENTATION_MAP(" + frames.group(1) + "," + find(ONE, "ADVANCED_BREP")
                                + ");#9002=MAPPED_ITEM('',#9001," + frames.group(2) + ");\n")
                .replace("=SHAPE_REPRESENTATION('',(", "=SHAPE_REPRESENTATION('',(#9002,");
        assertAt(text.replaceAll("#\\d+=(" + removed + ").*", ""), POSE.apply(CENTRE));
    }

    @Test
    void anOperatorMayScaleAndMirror() {
        String text = with(
                        new StepAssembly("Top")
                                .add(
                                        "Cone",
                                        StepSolid.revolution(Profile.polygon(0, 0, 3, 0, 0, 4))
                                                .moved(Pose.translation(Vec3.Y)))
                                .text(),
                        "#9001=CARTESIAN_POINT('',(5.,0.,0.));#9002=DIRECTION('',(0.,-1.,0.));")
                .replaceFirst(
                        "ITEM_DEFINED_TRANSFORMATION.*",
                        "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',\\$,#9002,#9001,2.,\\$);");
        CadModel model = StepAssembly.read(text);
        SolidChecks.assertSound(model, 8 * 12 * Math.PI);
        assertThat(centre(model.parts().get(0)).distanceTo(new Vec3(5, -2, 2))).isLessThan(1e-3);
    }

    @Test
    void eachContextHasItsOwnUnit() {
        String inches = """
                #9001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#9002);
                #9002=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
                #9003=(CONVERSION_BASED_UNIT('INCH',#9001)LENGTH_UNIT()NAMED_UNIT($));
                #9004=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#9003))REPRESENTATION_CONTEXT('',''));
                """;
        String text = with(ONE, inches).replaceFirst("(ADVANCED_BREP.*),#\\d+\\);", "$1,#9004);");
        assertAt(text, POSE.apply(CENTRE.times(25.4)));
        assertThatThrownBy(() -> StepAssembly.read(text.replace("2.54),#9002", "2.54),#9003")))
                .hasMessageContaining("in terms of itself");
    }

    @Test
    void anglesMayBeInDegrees() {
        String text = new StepAssembly("Cone", StepSolid.revolution(Profile.polygon(0, 0, 3, 0, 0, 3)))
                .text()
                .replace(
                        "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))",
                        "(CONVERSION_BASED_UNIT('DEGREE',#9001)NAMED_UNIT($)PLANE_ANGLE_UNIT())")
                .replace(String.valueOf(Math.PI / 4), "45.");
        SolidChecks.assertSound(
                StepAssembly.read(
                        with(
                                text,
                                "#9001=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),#9002);#9002=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));")),
                9 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource({
        "GLOBAL_UNIT_ASSIGNED_CONTEXT, Box has no unit of length",
        "CONTEXT_DEPENDENT_SHAPE|_WITH_TRANSFORMATION|SHAPE_REPRESENTATION_REL, Box has no placement"
    })
    void whatIsAssumedIsSaid(String lost, String warning) {
        assertThat(StepAssembly.read(ONE.replaceAll(lost, "OTHER")).warnings())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).startsWith(warning));
    }

    @Test
    void anEmptyComponentIsNamed() {
        CadModel model = new StepAssembly("Top")
                .add("Box", BOX)
                .add("Motor", new StepAssembly("Motor"), POSE)
                .read();
        assertThat(model.parts()).hasSize(1);
        assertThat(model.warnings())
                .extracting(Warning::message)
                .containsExactly("Motor has no solids or faces in the file, so it is left out.");
    }

    @Test
    void geometryWithoutAProductIsRead() {
        assertAt(new StepAssembly("Box", BOX).text().replaceAll("#\\d+=(PRODUCT|SHAPE_DEF).*", ""), CENTRE);
    }

    @Test
    void aSolidHasItsColour() {
        String style = """
                #9001=STYLED_ITEM('',(#9002),%s);#9002=PRESENTATION_STYLE_ASSIGNMENT((#9009,#9003));
                #9003=SURFACE_STYLE_USAGE(.BOTH.,#9004);#9004=SURFACE_SIDE_STYLE('',(#9005));
                #9005=SURFACE_STYLE_FILL_AREA(#9006);#9006=FILL_AREA_STYLE('',(#9007));
                #9007=FILL_AREA_STYLE_COLOUR('',#9008);#9008=COLOUR_RGB('',1.,0.2,0.);
                #9009=CURVE_STYLE('',$,$,#9010);#9010=DRAUGHTING_PRE_DEFINED_COLOUR('blue');
                """;
        for (String item : List.of("MANIFOLD_SOLID", "CLOSED_SHELL", "ADVANCED_FACE", "ADVANCED_BREP")) {
            CadModel model = StepAssembly.read(with(ONE, style.formatted(find(ONE, item))));
            assertThat(model.parts().get(0).solids().get(0).colour()).hasValue(0xFF3300);
        }
    }

    @Test
    void aCycleIsRefused() {
        StepAssembly inner = new StepAssembly("Inner").add("Box", BOX);
        String text = new StepAssembly("Top").add("Inner", inner, POSE).text();
        String cyclic = text.replaceFirst(
                "(NEXT_ASSEMBLY_USAGE_OCCURRENCE\\('1','Box','',#\\d+),#\\d+",
                "$1," + find(text, "PRODUCT_DEFINITION\\("));
        assertThatThrownBy(() -> StepAssembly.read(cyclic))
                .hasMessageMatching("test.step: line \\d+, #\\d+: .*contains itself.*");
    }

    @ParameterizedTest
    @CsvSource({"40, 2, instances", "150, 1, nested deeper"})
    void endlessTreesAreRefused(int depth, int copies, String cause) {
        StepAssembly tree = new StepAssembly("Leaf", BOX);
        for (int level = 0; level < depth; level++) {
            StepAssembly below = tree;
            tree = new StepAssembly("Level" + level);
            for (int copy = 0; copy < copies; copy++) {
                tree.add("", below, POSE);
            }
        }
        assertThatThrownBy(tree::read).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void anInterruptStopsIt() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> StepAssembly.read(ONE)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
