package org.articula.display;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.articula.Analysis;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.result.Link;
import org.articula.result.LinkJoint;
import org.articula.text.Words;

/** The sentences that say what an assembly is. */
public final class Verdict {
    /** Beyond these, the table of links says it better than a sentence. */
    private static final int MOST_GROUPS_NAMED = 2;

    private static final int MOST_PARTS_NAMED = 3;

    private final Analysis analysis;
    private final Function<List<String>, String> listing;

    /** Takes the way in which a list is put in words. */
    public Verdict(Analysis analysis, Function<List<String>, String> listing) {
        this.analysis = analysis;
        this.listing = listing;
    }

    public static String freedoms(int count) {
        return count + (count == 1 ? " degree" : " degrees") + " of freedom";
    }

    /** Returns whether the ground was chosen for want of one being named. */
    public static boolean groundAssumed(Analysis analysis) {
        return analysis.assembly().ground().isEmpty() && !analysis.ground().isEmpty();
    }

    /** Returns how the parts touch, and the links and joints that come of it. */
    public String structure() {
        return pairs() + " " + links() + idle();
    }

    /** Returns such as {@code 2 degrees of freedom, 4 redundant constraints}. */
    public String headline() {
        Assembly assembly = analysis.assembly();
        if (assembly.parts().size() == 1) {
            return "a single part, " + assembly.parts().get(0).name() + ", so nothing in it moves";
        }
        int finite = analysis.finiteMobility();
        boolean singular = finite != analysis.mobility();
        int redundancy = analysis.redundancy();
        return (finite == 0 ? (singular ? "shaky, " : "rigid, ") : "") + freedoms(finite)
                + (singular ? " (" + analysis.mobility() + " to first order)" : "") + ", "
                + (redundancy == 0 ? "no redundant constraint" : Words.count(redundancy, "redundant constraint"));
    }

    private String pairs() {
        String parts = Words.count(analysis.assembly().parts().size(), "part");
        Map<JointType, Integer> counts = new EnumMap<>(JointType.class);
        analysis.pairs().forEach(pair -> counts.merge(pair.freedom().type(), 1, Integer::sum));
        List<String> kinds = counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(kind -> kind.getValue() + " " + kind.getKey().label())
                .toList();
        int pairs = analysis.pairs().size();
        if (pairs == 0) {
            return "None of the " + parts + " touches another.";
        }
        Set<String> touching = new HashSet<>();
        analysis.pairs().forEach(pair -> touching.addAll(List.of(pair.first(), pair.second())));
        boolean all = touching.size() == analysis.assembly().parts().size();
        return (all ? "" : touching.size() + " of the ") + parts + " touch in "
                + (kinds.size() == 1
                        ? kinds.get(0) + (pairs == 1 ? " pair." : " pairs.")
                        : pairs + " pairs: " + listing.apply(kinds) + ".");
    }

    private String links() {
        List<Link> links = analysis.links();
        if (links.size() == 1) {
            return "They all move as one.";
        }
        List<Link> groups =
                links.stream().filter(link -> link.parts().size() > 1).toList();
        long joints = analysis.joints().stream().filter(joint -> !joint.idle()).count();
        String result = Words.count(links.size(), "link") + " and " + Words.count(joints, "joint") + ".";
        if (groups.isEmpty()) {
            return "That makes " + result;
        }
        if (groups.size() > MOST_GROUPS_NAMED
                || groups.stream().anyMatch(link -> link.parts().size() > MOST_PARTS_NAMED)) {
            return "Merging the parts that move as one leaves " + result;
        }
        return Words.list(groups.get(0).parts()) + " move as one, "
                + (groups.size() > 1 ? "as do " + Words.list(groups.get(1).parts()) + ", " : "") + "so there are "
                + result;
    }

    private String idle() {
        long idle = analysis.joints().stream().filter(LinkJoint::idle).count();
        return idle == 0
                ? ""
                : " Besides, " + Words.count(idle, "idle joint") + (idle == 1 ? " only lets" : " only let")
                        + " a loose pin, washer or ball spin or slide.";
    }

    /** Returns which parts stand still. */
    public String ground() {
        if (analysis.ground().isEmpty()) {
            return "Nothing is grounded, so 6 of the freedoms move the whole assembly.";
        }
        return "Ground: " + listing.apply(analysis.ground())
                + (groundAssumed(analysis) ? ", taken as the bulkiest part; --ground names another." : ".");
    }
}
