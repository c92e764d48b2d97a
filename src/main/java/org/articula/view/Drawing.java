package org.articula.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.display.Faceted;
import org.articula.geometry.Axis;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.model.Assembly;

/** Collects what is drawn: each distinct mesh once as a shape, and each placed copy of it as a piece. */
final class Drawing {
    static final Vec3 TRUE_SIZE = new Vec3(1, 1, 1);

    private static final int MOST_VERTICES_IN_16_BITS = 1 << 16;

    private final Assembly assembly;
    private final Map<Mesh, Stored> stored = new HashMap<>();
    private final List<JsonObject> shapes = new ArrayList<>();
    private final List<JsonObject> pieces = new ArrayList<>();

    /** What a piece is; the page has a switch for some. A note shows only while its topic is selected. */
    enum Layer {
        BODY,
        CONTACT,
        AXIS,
        ESCAPE,
        NOTE
    }

    /**
     * All of a piece but its form.
     *
     * @param part the one that carries it
     * @param topic what a click on it selects
     */
    record Pen(Layer layer, String part, int colour, int topic) {}

    private record Stored(int shape, Vec3 centre) {}

    Drawing(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Adds a piece and returns its number. The mesh is scaled along its own axes, and then placed. */
    int add(Pen pen, Mesh mesh, Pose pose, Vec3 scale) {
        Stored shape = stored.computeIfAbsent(mesh, this::store);
        Vec3 centre = shape.centre();
        Vec3 position = pose.apply(new Vec3(centre.x() * scale.x(), centre.y() * scale.y(), centre.z() * scale.z()));
        pieces.add(new JsonObject()
                .put("layer", pen.layer().name().toLowerCase(Locale.ROOT))
                .put("shape", shape.shape())
                .put("part", assembly.indexOf(pen.part()))
                .put("position", JsonObject.rounded(position))
                .put("rotation", pose.rotation())
                .put("scale", JsonObject.rounded(scale))
                .put("colour", pen.colour())
                .put("topic", pen.topic()));
        return pieces.size() - 1;
    }

    /** Adds a {@link Glyphs glyph} that starts at the origin of a line and runs along it. */
    int along(Pen pen, Mesh glyph, Axis line, double radius, double length) {
        return add(pen, glyph, Pose.frame(line.origin(), line.direction()), new Vec3(radius, radius, length));
    }

    int ball(Pen pen, Vec3 centre, double radius) {
        return add(pen, Glyphs.BALL, Pose.translation(centre), TRUE_SIZE.times(radius));
    }

    JsonObject json() {
        return new JsonObject().put("pieces", pieces).put("shapes", shapes);
    }

    /** Stores a mesh about its own centre, since floats could not hold one that lies far out. */
    private Stored store(Mesh mesh) {
        Vec3 centre =
                mesh.vertexCount() == 0 ? Vec3.ZERO : mesh.bounds(Pose.IDENTITY).centre();
        shapes.add(encoded(Faceted.of(Glyphs.mesh(
                IntStream.range(0, mesh.vertexCount())
                        .mapToObj(i -> mesh.vertex(i).minus(centre))
                        .toList(),
                IntStream.range(0, 3 * mesh.triangleCount())
                        .mapToObj(i -> mesh.corner(i / 3, i % 3))
                        .toList()))));
        return new Stored(shapes.size() - 1, centre);
    }

    private static JsonObject encoded(Faceted mesh) {
        ByteBuffer points = buffer(Float.BYTES * mesh.positions().length);
        points.asFloatBuffer().put(mesh.positions());
        ByteBuffer normals = buffer(mesh.normals().length);
        for (float component : mesh.normals()) {
            normals.put((byte) Math.round(Byte.MAX_VALUE * component));
        }
        boolean wide = mesh.positions().length / 3 > MOST_VERTICES_IN_16_BITS;
        ByteBuffer corners = buffer((wide ? Integer.BYTES : Short.BYTES) * mesh.indices().length);
        for (int index : mesh.indices()) {
            if (wide) {
                corners.putInt(index);
            } else {
                corners.putShort((short) index);
            }
        }

        return new JsonObject()
                .put("points", base64(points))
                .put("normals", base64(normals))
                .put("corners", base64(corners))
                .put("wide", wide);
    }

    private static String base64(ByteBuffer bytes) {
        return StandardCharsets.US_ASCII
                .decode(Base64.getEncoder().encode(bytes.rewind()))
                .toString();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
