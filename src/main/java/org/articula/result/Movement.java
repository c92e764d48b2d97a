package org.articula.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.geometry.Pose;

/**
 * Where drives took a mechanism.
 *
 * @param fraction the share of their way that they all went: 1, or less where a toggle or a lock stopped them
 * @param poses each part's displacement from where the assembly has it, in the assembly's order
 */
public record Movement(List<Drive> drives, double fraction, Map<String, Pose> poses) {
    /** Copies the collections. */
    public Movement {
        drives = List.copyOf(drives);
        poses = Collections.unmodifiableMap(new LinkedHashMap<>(poses));
    }

    /** Returns whether the drives went all the way. */
    public boolean complete() {
        return fraction == 1;
    }

    /** Returns the value that each drive got to. */
    public List<Double> reached() {
        return drives.stream().map(drive -> drive.value() * fraction).toList();
    }
}
