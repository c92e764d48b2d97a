package org.articula.robot;

import org.articula.model.JointType;
import org.articula.result.Freedom;
import org.articula.result.LinkJoint;

/** What each joint is written as. */
final class Freedoms {
    private Freedoms() {}

    /** A cylindrical joint that the rest of the assembly keeps from sliding or turning is the plainer joint on its axis. Other joints stay whole. */
    static Freedom of(LinkJoint joint) {
        return joint.actsAs()
                .filter(narrower -> joint.type() == JointType.CYLINDRICAL
                        && (narrower.type() == JointType.REVOLUTE || narrower.type() == JointType.PRISMATIC))
                .map(narrower -> new Freedom(
                        narrower.type(), narrower.twists(), joint.freedom().origin(), narrower.axis(), 0))
                .orElse(joint.freedom());
    }
}
