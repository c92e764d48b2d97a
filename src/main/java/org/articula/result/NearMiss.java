package org.articula.result;

import java.util.ArrayList;
import java.util.List;
import org.articula.model.Assembly;
import org.articula.text.Words;

/**
 * Features so nearly aligned that they were probably meant to be, and that lock a motion because they are not.
 *
 * @param first one of two parts that the miss holds
 * @param second the other
 * @param freedom how the second would move against the first
 * @param reference the feature that is taken to be right
 * @param misplaced those that were moved into line with it, the worst first
 * @param offset how far the worst lies off the reference's axis; 0 if it is only tilted
 * @param tilt how far it is from parallel or square, in radians; 0 if it is only offset
 * @param corrected the assembly with them moved, which was analysed to confirm the freedom
 */
public record NearMiss(
        String first,
        String second,
        Freedom freedom,
        Locator reference,
        List<Locator> misplaced,
        double offset,
        double tilt,
        Assembly corrected) {
    /** Copies the features. */
    public NearMiss {
        misplaced = List.copyOf(misplaced);
    }

    /** Returns it in words. */
    public String sentence() {
        List<String> gaps = new ArrayList<>();
        if (offset > 0) {
            gaps.add(Words.number(offset) + " " + corrected.unit().symbol() + " apart");
        }
        if (tilt > 0) {
            gaps.add(Words.number(Math.toDegrees(tilt)) + "° askew");
        }
        return second + " would " + motion() + " against " + first + " if " + reference.words() + " and "
                + misplaced.get(0).words() + ", " + Words.list(gaps)
                + ", were " + (offset > 0 ? "in line" : "true to each other")
                + (misplaced.size() > 1 ? ", along with " + Words.count(misplaced.size() - 1L, "other feature") : "")
                + ".";
    }

    private String motion() {
        String axis = freedom.axis().map(Words::direction).orElse("");
        return switch (freedom.type()) {
            case REVOLUTE ->
                "turn about " + axis + " through "
                        + freedom.origin().map(Words::point).orElse("");
            case PRISMATIC -> "slide along " + axis;
            default -> "have " + freedom.type().label() + " motion";
        };
    }
}
