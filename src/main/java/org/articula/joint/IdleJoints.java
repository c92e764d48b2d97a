package org.articula.joint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.articula.geometry.Axis;
import org.articula.geometry.Tolerance;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.model.Part;
import org.articula.result.Link;
import org.articula.result.LinkJoint;

/** Tells the joints of loose pins, washers and balls from the joints of the mechanism. */
final class IdleJoints {
    private final Assembly assembly;
    private final Map<String, List<LinkJoint>> jointsOf = new HashMap<>();

    private IdleJoints(List<LinkJoint> joints, Assembly assembly) {
        this.assembly = assembly;
        for (LinkJoint joint : joints) {
            jointsOf.computeIfAbsent(joint.first(), link -> new ArrayList<>()).add(joint);
            jointsOf.computeIfAbsent(joint.second(), link -> new ArrayList<>()).add(joint);
        }
    }

    static List<LinkJoint> mark(List<LinkJoint> joints, List<Link> links, Assembly assembly) {
        IdleJoints judge = new IdleJoints(joints, assembly);
        Set<String> loose = links.stream()
                .filter(link -> !link.grounded() && (judge.hasNoMember(link) || judge.isHingePin(link)))
                .map(Link::name)
                .collect(Collectors.toSet());
        return joints.stream()
                .map(joint -> loose.contains(joint.first()) || loose.contains(joint.second())
                        ? new LinkJoint(
                                joint.name(),
                                joint.first(),
                                joint.second(),
                                joint.freedom(),
                                joint.actsAs(),
                                true,
                                joint.pairs())
                        : joint)
                .toList();
    }

    private boolean hasNoMember(Link link) {
        return link.parts().stream().noneMatch(part -> assembly.part(part).role() == Part.Role.MEMBER);
    }

    /** A single part that turns in two links on one axis, where those two rub on each other: their joint shows the hinge. */
    private boolean isHingePin(Link link) {
        List<LinkJoint> own = jointsOf.getOrDefault(link.name(), List.of());
        if (link.parts().size() > 1 || own.size() != 2 || !own.stream().allMatch(IdleJoints::turnsOnAxis)) {
            return false;
        }
        Axis a = own.get(0).freedom().line().orElseThrow();
        Axis b = own.get(1).freedom().line().orElseThrow();
        Tolerance tolerance = assembly.tolerance();
        boolean coaxial = a.direction().cross(b.direction()).length() <= tolerance.angle()
                && a.distanceTo(b.origin())
                        <= tolerance.length() + tolerance.angle() * a.origin().distanceTo(b.origin());
        String one = otherEnd(own.get(0), link.name());
        String other = otherEnd(own.get(1), link.name());
        return coaxial
                && jointsOf.getOrDefault(one, List.of()).stream()
                        .anyMatch(joint -> otherEnd(joint, one).equals(other) && !turnsOnAxis(joint));
    }

    private static boolean turnsOnAxis(LinkJoint joint) {
        return joint.type() == JointType.REVOLUTE || joint.type() == JointType.CYLINDRICAL;
    }

    private static String otherEnd(LinkJoint joint, String link) {
        return joint.first().equals(link) ? joint.second() : joint.first();
    }
}
