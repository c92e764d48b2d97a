package org.articula.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.articula.diagnostics.Progress;
import org.articula.display.Faceted;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;
import org.articula.input.OutputFiles;
import org.articula.robot.Names;
import org.articula.robot.Piece;
import org.articula.robot.Robot;

/** The meshes of a robot as binary STL files in metres, one for each distinct part. */
final class StlFiles {
    /** MuJoCo reads no more from one file. */
    private static final int MOST_TRIANGLES = 200_000;

    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    /** The triangles from one up to another of a mesh, which go in one file. */
    record Slice(String name, Mesh mesh, int from, int to) {
        String file() {
            return name + ".stl";
        }
    }

    private final Map<Mesh, List<Slice>> slices = new LinkedHashMap<>();
    private final double metres;
    private final Path folder;

    /** Puts them in a folder that is named after the model's file, so that several models can lie side by side. */
    StlFiles(Robot robot, Path model) {
        metres = robot.meshUnit();
        String stem = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
        folder = model.resolveSibling(Names.distinct(stem) + "_meshes");
        Map<Mesh, String> firstUsers = new LinkedHashMap<>();
        robot.bodies()
                .forEach(body -> body.pieces().forEach(piece -> firstUsers.putIfAbsent(piece.mesh(), piece.part())));
        Names names = new Names(List.copyOf(firstUsers.values()));
        firstUsers.forEach((mesh, part) -> slices.put(mesh, sliced(names.take(part), mesh)));
    }

    private static List<Slice> sliced(String name, Mesh mesh) {
        long total = mesh.triangleCount();
        int count = (int) ((total - 1) / MOST_TRIANGLES + 1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Slice(
                        i == 0 ? name : Names.derived(name, "slice" + (i + 1)), mesh, (int) (total * i / count), (int)
                                (total * (i + 1) / count)))
                .toList();
    }

    List<Slice> of(Piece piece) {
        return Objects.requireNonNull(slices.get(piece.mesh()));
    }

    List<Slice> all() {
        return slices.values().stream().flatMap(List::stream).toList();
    }

    /** Returns where a file lies, seen from the model's. */
    String pathOf(Slice slice) {
        return folder.getFileName() + "/" + slice.file();
    }

    void addTo(OutputFiles files) {
        for (Slice slice : all()) {
            Progress.stopIfInterrupted();
            files.add(folder.resolve(slice.file()), out -> out.write(bytes(slice)));
        }
    }

    private byte[] bytes(Slice slice) {
        int count = slice.to() - slice.from();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + TRIANGLE_BYTES * count)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("Binary STL in metres".getBytes(StandardCharsets.US_ASCII))
                .position(HEADER_BYTES)
                .putInt(count);
        for (int triangle = slice.from(); triangle < slice.to(); triangle++) {
            Vec3 area = Faceted.areaOf(slice.mesh(), triangle);
            put(bytes, area.length() > 0 ? area.unit() : area);
            for (int corner = 0; corner < 3; corner++) {
                put(
                        bytes,
                        slice.mesh()
                                .vertex(slice.mesh().corner(triangle, corner))
                                .times(metres));
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    private static void put(ByteBuffer bytes, Vec3 vector) {
        bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }
}
