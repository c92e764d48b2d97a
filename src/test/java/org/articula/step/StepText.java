package org.articula.step;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** Numbers and collects entities. Each method writes one and returns the reference to it, such as {@code #12}. */
public final class StepText {
    private final StringBuilder data = new StringBuilder();
    private int count;

    /** Carries every point and direction that is written. */
    Pose pose = Pose.IDENTITY;

    /** Writes {@code TYPE('', attributes...)}, an entity with an empty name. */
    public String item(String type, Object... attributes) {
        return raw(type + "(''," + join(Arrays.asList(attributes)) + ")");
    }

    public String raw(String entity) {
        data.append('#').append(++count).append('=').append(entity).append(";\n");
        return "#" + count;
    }

    /** Writes values as STEP does; a String is taken as it stands. */
    public static String join(List<?> values) {
        StringJoiner text = new StringJoiner(",");
        for (Object value : values) {
            if (value instanceof Boolean flag) {
                text.add(flag ? ".T." : ".F.");
            } else {
                text.add(value instanceof List<?> list ? "(" + join(list) + ")" : value.toString());
            }
        }
        return text.toString();
    }

    public static String quoted(String name) {
        StringBuilder text = new StringBuilder("'");
        name.replace("\\", "\\\\")
                .replace("'", "''")
                .codePoints()
                .forEach(c -> text.append(
                        c >= ' ' && c <= '~'
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "\\X4\\%08X\\X0\\", c)));
        return text.append('\'').toString();
    }

    public String point(Vec3 point) {
        Vec3 moved = pose.apply(point);
        return item("CARTESIAN_POINT", List.of(moved.x(), moved.y(), moved.z()));
    }

    public String direction(Vec3 direction) {
        Vec3 moved = pose.rotate(direction.unit());
        return item("DIRECTION", List.of(moved.x(), moved.y(), moved.z()));
    }

    public String frame(Pose frame) {
        return item("AXIS2_PLACEMENT_3D", point(frame.position()), direction(frame.zAxis()), direction(frame.xAxis()));
    }

    public String frame(Vec3 origin, Vec3 zAxis) {
        return frame(Pose.frame(origin, zAxis));
    }

    public String vertex(Vec3 point) {
        return item("VERTEX_POINT", point(point));
    }

    public String line(Vec3 from, Vec3 to) {
        return item("LINE", point(from), item("VECTOR", direction(to.minus(from)), from.distanceTo(to)));
    }

    public String edge(String start, String end, String curve, boolean sameSense) {
        return item("EDGE_CURVE", start, end, curve, sameSense);
    }

    public String use(String edge, boolean forward) {
        return item("ORIENTED_EDGE", "*", "*", edge, forward);
    }

    public String bound(List<String> uses, boolean forward) {
        return item("FACE_BOUND", item("EDGE_LOOP", uses), forward);
    }

    public String face(List<String> bounds, String surface, boolean sameSense) {
        return item("ADVANCED_FACE", bounds, surface, sameSense);
    }

    public String solid(List<String> faces) {
        return item("MANIFOLD_SOLID_BREP", item("CLOSED_SHELL", faces));
    }

    /** Returns the whole file. */
    public String file() {
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('','',(''),(''),'','','');
                FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
                ENDSEC;
                DATA;
                """ + data + "ENDSEC;\nEND-ISO-10303-21;\n";
    }
}
