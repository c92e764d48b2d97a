package org.articula.result;

import java.util.List;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.text.Words;

/**
 * The evidence for an analysis's mobility and one-sided freedom, which {@code Articula.verify} checks against the assembly alone.
 *
 * <p>A motion lists one twist for each part, in the order of the assembly's parts.
 *
 * @param motions independent motions that keep every contact closed, one for each degree of mobility
 * @param opening a motion that opens every contact that can open
 * @param forces forces that balance on every part that is not grounded. Since no allowed motion lets them do work, each contact that carries one stays closed
 */
public record Proof(
        List<String> ground, int oneSidedDof, List<List<Twist>> motions, List<Twist> opening, List<Force> forces) {
    /**
     * What one constraint or coupling exerts on one part. The part that takes the reaction is a constraint's first part, or a coupling's carrier.
     *
     * @param source an index into the assembly's constraints followed by its couplings
     * @param point where a contact pushes; for others, a point nearby
     * @param wrench the load on the second part; a coupling's first part takes what its ratio demands
     */
    public record Force(int source, Vec3 point, Wrench wrench) {}

    /** Copies the lists. */
    public Proof {
        ground = List.copyOf(ground);
        motions = motions.stream().map(List::copyOf).toList();
        opening = List.copyOf(opening);
        forces = List.copyOf(forces);
    }

    /** Returns the mobility that it claims. */
    public int mobility() {
        return motions.size();
    }

    /** Returns what it holds in words. */
    public String sentence() {
        return "Mobility " + mobility() + " rests on " + Words.count(mobility(), "witness motion")
                + "; one-sided freedom " + oneSidedDof + " on one motion that opens every contact that can open, and "
                + Words.count(forces.size(), "balancing force") + " on the rest.";
    }
}
