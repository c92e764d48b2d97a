package org.articula.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.articula.json.JsonObject;

/** The binary side of a glTF file: arrays of numbers, the accessors that describe them, and the container. */
final class GlbBuffer {
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int VERTEX_TARGET = 34962;
    private static final int INDEX_TARGET = 34963;

    private static final int VERSION = 2;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final List<JsonObject> views = new ArrayList<>();
    private final List<JsonObject> accessors = new ArrayList<>();

    /** Adds three numbers for each vertex, and returns their accessor. */
    int addVertices(float[] values) {
        int accessor = add(values, 3);
        views.get(accessor).put("target", VERTEX_TARGET);
        return accessor;
    }

    int addIndices(int[] indices) {
        byte[] bytes = new byte[Integer.BYTES * indices.length];
        littleEndian(bytes).asIntBuffer().put(indices);
        int accessor = add(bytes, UNSIGNED_INT, indices.length, 1);
        views.get(accessor).put("target", INDEX_TARGET);
        return accessor;
    }

    /** Adds scalars or vectors, and returns their accessor. */
    int add(float[] values, int width) {
        byte[] bytes = new byte[Float.BYTES * values.length];
        littleEndian(bytes).asFloatBuffer().put(values);
        double[] least = new double[width];
        double[] greatest = new double[width];
        for (int i = 0; i < values.length; i++) {
            least[i % width] = i < width ? values[i] : Math.min(least[i % width], values[i]);
            greatest[i % width] = i < width ? values[i] : Math.max(greatest[i % width], values[i]);
        }
        int accessor = add(bytes, FLOAT, values.length / width, width);
        accessors.get(accessor).put("min", least).put("max", greatest);
        return accessor;
    }

    private int add(byte[] bytes, int componentType, int count, int width) {
        accessors.add(new JsonObject()
                .put("bufferView", views.size())
                .put("componentType", componentType)
                .put("count", count)
                .put("type", width == 1 ? "SCALAR" : "VEC" + width));
        views.add(
                new JsonObject().put("buffer", 0).put("byteOffset", data.size()).put("byteLength", bytes.length));
        data.writeBytes(bytes);
        return accessors.size() - 1;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Writes the file of a scene that refers to this buffer's accessors. */
    void write(JsonObject scene, OutputStream out) throws IOException {
        JsonObject whole = new JsonObject().putAll(scene);
        boolean binary = data.size() > 0;
        if (binary) {
            whole.put("accessors", accessors)
                    .put("bufferViews", views)
                    .put("buffers", List.of(new JsonObject().put("byteLength", data.size())));
        }
        byte[] text = whole.toLine().getBytes(StandardCharsets.UTF_8);
        int padding = Math.floorMod(-text.length, Integer.BYTES);
        int total = HEADER_BYTES
                + CHUNK_HEADER_BYTES
                + text.length
                + padding
                + (binary ? CHUNK_HEADER_BYTES + data.size() : 0);
        out.write(ascii("glTF"));
        writeInt(VERSION, out);
        writeInt(total, out);
        writeInt(text.length + padding, out);
        out.write(ascii("JSON"));
        out.write(text);
        out.write(ascii(" ".repeat(padding)));
        if (binary) {
            writeInt(data.size(), out);
            out.write(ascii("BIN\0"));
            data.writeTo(out);
        }
    }

    private static void writeInt(int value, OutputStream out) throws IOException {
        byte[] bytes = new byte[Integer.BYTES];
        littleEndian(bytes).putInt(value);
        out.write(bytes);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
