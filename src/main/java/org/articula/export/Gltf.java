package org.articula.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.articula.display.Faceted;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.json.JsonObject;
import org.articula.robot.Body;
import org.articula.robot.Piece;
import org.articula.robot.Robot;

/** A robot as a glTF scene in metres. The links lie side by side under one root, each with its parts, and animations place them directly, so loops need no cutting. */
final class Gltf {
    /** In glTF y is up, and in CAD and robotics z. */
    private static final Quaternion UPRIGHT = Quaternion.about(Vec3.X, -Math.PI / 2);

    private static final float FRAMES_PER_SECOND = 24;

    /** In metres or radians: less motion than single precision shows. */
    private static final double STILL = 1e-8;

    private record Look(Mesh mesh, int rgb) {}

    private final Robot robot;
    private final List<Body> bodies;
    private final GlbBuffer buffer = new GlbBuffer();
    private final Map<Mesh, Optional<JsonObject>> primitives = new HashMap<>();
    private final Map<Look, Integer> meshNumbers = new HashMap<>();
    private final Map<Integer, Integer> materialNumbers = new HashMap<>();
    private final List<JsonObject> meshes = new ArrayList<>();
    private final List<JsonObject> materials = new ArrayList<>();
    private final JsonObject scene;

    Gltf(String name, Robot robot, Stream<Tours.Tour> tours) {
        this.robot = robot;
        bodies = robot.bodies();
        // A body's node has the body's number. The root and the pieces follow.
        List<JsonObject> nodes = new ArrayList<>();
        bodies.forEach(body -> nodes.add(new JsonObject()
                .put("name", body.link().name())
                .put("translation", JsonObject.rounded(body.origin()))));
        nodes.add(new JsonObject()
                .put("name", name)
                .put("rotation", xyzw(UPRIGHT))
                .put("children", IntStream.range(0, bodies.size()).toArray()));
        for (int number = 0; number < bodies.size(); number++) {
            Body body = bodies.get(number);
            nodes.get(number)
                    .put(
                            "children",
                            IntStream.range(
                                            nodes.size(),
                                            nodes.size() + body.pieces().size())
                                    .toArray());
            body.pieces().forEach(piece -> nodes.add(nodeOf(body, piece)));
        }
        scene = new JsonObject()
                .put("asset", new JsonObject().put("version", "2.0").put("generator", "Articula"))
                .put("scene", 0)
                .put("scenes", List.of(new JsonObject().put("nodes", List.of(bodies.size()))))
                .put("nodes", nodes)
                .listIfAny("meshes", meshes, mesh -> mesh)
                .listIfAny("materials", materials, material -> material)
                .listIfAny(
                        "animations",
                        tours.flatMap(tour -> animationOf(tour).stream()).toList(),
                        animation -> animation);
    }

    void writeTo(OutputStream out) throws IOException {
        buffer.write(scene, out);
    }

    private JsonObject nodeOf(Body body, Piece piece) {
        Pose frame = body.frameOf(piece);
        JsonObject node = new JsonObject()
                .put("name", piece.part())
                .put("translation", JsonObject.rounded(frame.position()))
                .put("rotation", xyzw(frame.rotation()));
        primitives
                .computeIfAbsent(piece.mesh(), this::primitiveOf)
                .ifPresent(primitive -> node.put(
                        "mesh",
                        meshNumbers.computeIfAbsent(
                                new Look(piece.mesh(), piece.rgb()), look -> addMesh(piece, primitive))));
        return node;
    }

    private Optional<JsonObject> primitiveOf(Mesh mesh) {
        Faceted faceted = Faceted.of(mesh);
        if (faceted.indices().length == 0) {
            return Optional.empty();
        }
        float[] positions = new float[faceted.positions().length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (faceted.positions()[i] * robot.meshUnit());
        }
        JsonObject attributes = new JsonObject()
                .put("POSITION", buffer.addVertices(positions))
                .put("NORMAL", buffer.addVertices(faceted.normals()));
        return Optional.of(
                new JsonObject().put("attributes", attributes).put("indices", buffer.addIndices(faceted.indices())));
    }

    private int addMesh(Piece piece, JsonObject primitive) {
        int material = materialNumbers.computeIfAbsent(piece.rgb(), rgb -> addMaterial(piece.colour()));
        meshes.add(new JsonObject()
                .put("name", piece.part())
                .put("primitives", List.of(new JsonObject().putAll(primitive).put("material", material))));
        return meshes.size() - 1;
    }

    private int addMaterial(Vec3 colour) {
        JsonObject satin = new JsonObject()
                .put("baseColorFactor", new double[] {linear(colour.x()), linear(colour.y()), linear(colour.z()), 1})
                .put("metallicFactor", 0)
                .put("roughnessFactor", 0.5);
        materials.add(new JsonObject().put("pbrMetallicRoughness", satin));
        return materials.size() - 1;
    }

    /** Undoes the transfer function of sRGB. */
    private static double linear(double encoded) {
        return JsonObject.rounded(encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4));
    }

    private Optional<JsonObject> animationOf(Tours.Tour tour) {
        float[] times = new float[tour.frames().size()];
        for (int frame = 0; frame < times.length; frame++) {
            times[frame] = frame / FRAMES_PER_SECOND;
        }
        Map<Integer, List<Pose>> tracks = new LinkedHashMap<>();
        for (int number = 0; number < bodies.size(); number++) {
            Body body = bodies.get(number);
            List<Pose> track = tour.frames().stream()
                    .map(frame -> placed(
                            body, Objects.requireNonNull(frame.get(body.link().name()))))
                    .toList();
            if (track.stream()
                    .anyMatch(pose -> pose.position().distanceTo(body.origin())
                                    + pose.rotation().rotationVector().length()
                            > STILL)) {
                tracks.put(number, track);
            }
        }
        return tracks.isEmpty()
                ? Optional.empty()
                : Optional.of(animationOf(buffer.add(times, 1), tracks).put("name", tour.name()));
    }

    private Pose placed(Body body, Pose displacement) {
        return new Pose(displacement.position().times(robot.meshUnit()), displacement.rotation())
                .times(Pose.translation(body.origin()));
    }

    private JsonObject animationOf(int times, Map<Integer, List<Pose>> tracks) {
        List<JsonObject> samplers = new ArrayList<>();
        List<JsonObject> channels = new ArrayList<>();
        tracks.forEach((node, track) -> {
            List<Integer> outputs = List.of(buffer.add(positions(track), 3), buffer.add(rotations(track), 4));
            for (int i = 0; i < outputs.size(); i++) {
                JsonObject target = new JsonObject().put("node", node).put("path", i == 0 ? "translation" : "rotation");
                channels.add(new JsonObject().put("sampler", samplers.size()).put("target", target));
                samplers.add(new JsonObject().put("input", times).put("output", outputs.get(i)));
            }
        });
        return new JsonObject().put("samplers", samplers).put("channels", channels);
    }

    private static float[] positions(List<Pose> track) {
        FloatBuffer values = FloatBuffer.allocate(3 * track.size());
        track.stream()
                .map(Pose::position)
                .forEach(at -> values.put((float) at.x()).put((float) at.y()).put((float) at.z()));
        return values.array();
    }

    /** Keeps each quaternion on the side of the one before, so that no player turns the long way round. */
    private static float[] rotations(List<Pose> track) {
        FloatBuffer values = FloatBuffer.allocate(4 * track.size());
        Quaternion last = Quaternion.IDENTITY;
        for (Pose pose : track) {
            Quaternion next = pose.rotation();
            last = last.inverse().times(next).w() < 0
                    ? new Quaternion(-next.w(), -next.x(), -next.y(), -next.z())
                    : next;
            Arrays.stream(xyzw(last)).forEach(value -> values.put((float) value));
        }
        return values.array();
    }

    private static double[] xyzw(Quaternion rotation) {
        return Arrays.stream(new double[] {rotation.x(), rotation.y(), rotation.z(), rotation.w()})
                .map(JsonObject::rounded)
                .toArray();
    }
}
