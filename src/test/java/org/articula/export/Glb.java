package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.articula.Analysis;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;

/** A binary glTF file that was exported, read back. */
record Glb(JsonNode json, ByteBuffer data, List<Warning> warnings) {
    static Glb of(Analysis analysis, Path folder) throws IOException {
        Path file = folder.resolve("model.glb");
        List<Warning> warnings = Export.of(analysis).write(Format.GLTF, file);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt(8)).isEqualTo(bytes.capacity());
        int length = bytes.getInt(12);
        return new Glb(
                new ObjectMapper().readTree(bytes.array(), 20, length),
                bytes.position(28 + length).slice().order(ByteOrder.LITTLE_ENDIAN),
                warnings);
    }

    private float[] floats(JsonNode accessor) {
        JsonNode view = json.at("/bufferViews/" + json.at("/accessors/" + accessor + "/bufferView"));
        float[] values = new float[view.get("byteLength").asInt() / Float.BYTES];
        data.asFloatBuffer().get(view.get("byteOffset").asInt() / Float.BYTES, values);
        return values;
    }

    List<String> animations() {
        return IntStream.range(0, json.path("animations").size())
                .mapToObj(i -> json.at("/animations/" + i + "/name").asText())
                .toList();
    }

    /** Returns, frame by frame, how far an animation moves a link from its first frame; nothing if it does not. */
    List<Pose> track(int animation, String link) {
        Map<String, float[]> values = new HashMap<>();
        for (JsonNode channel : json.at("/animations/" + animation + "/channels")) {
            if (json.at("/nodes/" + channel.at("/target/node") + "/name")
                    .asText()
                    .equals(link)) {
                values.put(
                        channel.at("/target/path").asText(),
                        floats(json.at(
                                "/animations/" + animation + "/samplers/" + channel.get("sampler") + "/output")));
            }
        }
        float[] t = values.getOrDefault("translation", new float[0]);
        float[] q = values.get("rotation");
        List<Pose> frames = IntStream.range(0, t.length / 3)
                .mapToObj(i -> new Pose(
                        new Vec3(t[3 * i], t[3 * i + 1], t[3 * i + 2]),
                        new Quaternion(q[4 * i + 3], q[4 * i], q[4 * i + 1], q[4 * i + 2])))
                .toList();
        return frames.stream()
                .map(frame -> frame.times(frames.get(0).inverse()))
                .toList();
    }
}
