package org.articula.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.geometry.Pose;
import org.articula.model.Assembly;
import org.articula.model.Mate;

/**
 * The outcome of placing parts so that their mates hold.
 *
 * @param converged whether every mate now holds
 * @param assembly the assembly with its parts placed and their contacts and joints carried along. Parts whose mates
 *     conflict are where the errors were least.
 * @param conflict where it did not converge, a small set of the mates for which no placement was found either
 */
public record Solution(boolean converged, Assembly assembly, List<Mate> conflict) {
    /** Copies the list. */
    public Solution {
        conflict = List.copyOf(conflict);
    }

    /** Returns each part's frame in the world, in the assembly's order. */
    public Map<String, Pose> poses() {
        Map<String, Pose> poses = new LinkedHashMap<>();
        assembly.parts().forEach(part -> poses.put(part.name(), part.frame()));
        return Collections.unmodifiableMap(poses);
    }
}
