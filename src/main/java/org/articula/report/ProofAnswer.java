package org.articula.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.articula.Analysis;
import org.articula.geometry.Twist;
import org.articula.json.JsonObject;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.result.Proof;
import org.articula.result.Verification;
import org.articula.text.Words;

/** The report of a proof and of its check. Its numbers are not rounded, so that others can check them too. */
final class ProofAnswer {
    private final Assembly assembly;
    private final Proof proof;
    private final Verification verification;

    private ProofAnswer(Assembly assembly, Proof proof, Verification verification) {
        this.assembly = assembly;
        this.proof = proof;
        this.verification = verification;
    }

    static Report of(Analysis analysis, Proof proof, Verification verification) {
        ProofAnswer answer = new ProofAnswer(analysis.assembly(), proof, verification);
        return new Report(analysis, answer::text, answer::json);
    }

    private void text(Page page) {
        page.paragraph(proof.sentence()).line(verification.sentence());
        if (!page.showsAll()) {
            page.fold();
            return;
        }
        for (int i = 0; i < proof.motions().size(); i++) {
            motion("Witness motion " + (i + 1), proof.motions().get(i), page);
        }
        motion("The motion that opens every contact that can open", proof.opening(), page);
        page.table(
                "Balancing loads, on the second part",
                proof.forces(),
                force -> List.of(
                        String.join(" / ", between(force)),
                        "at " + Words.point(force.point()),
                        "force " + Words.point(force.wrench().force()),
                        "moment " + Words.point(force.wrench().momentAbout(force.point()))));
    }

    private void motion(String heading, List<Twist> twists, Page page) {
        page.table(
                heading,
                List.copyOf(byPart(twists).entrySet()),
                part -> List.of(
                        part.getKey(),
                        "angular " + Words.point(part.getValue().angular()),
                        "linear " + Words.point(part.getValue().linear())));
    }

    private JsonObject json() {
        return new JsonObject()
                .put("message", proof.sentence())
                .put("holds", verification.holds())
                .put("faults", verification.faults())
                .put("ground", proof.ground())
                .put("mobility", proof.mobility())
                .put("oneSidedDof", proof.oneSidedDof())
                .list("motions", proof.motions(), this::json)
                .put("opening", json(proof.opening()))
                .list(
                        "forces",
                        proof.forces(),
                        force -> new JsonObject()
                                .put("between", between(force))
                                .put("point", force.point())
                                .put("force", force.wrench().force())
                                .put("moment", force.wrench().momentAbout(force.point())));
    }

    private JsonObject json(List<Twist> twists) {
        JsonObject json = new JsonObject();
        byPart(twists)
                .forEach((part, twist) -> json.put(
                        part, new JsonObject().put("angular", twist.angular()).put("linear", twist.linear())));
        return json;
    }

    private Map<String, Twist> byPart(List<Twist> twists) {
        Map<String, Twist> moving = new LinkedHashMap<>();
        for (int part = 0; part < twists.size(); part++) {
            if (twists.get(part).angular().length() + twists.get(part).linear().length() > 0) {
                moving.put(assembly.parts().get(part).name(), twists.get(part));
            }
        }
        return moving;
    }

    private List<String> between(Proof.Force force) {
        int constraints = assembly.constraints().size();
        if (force.source() < constraints) {
            Constraint constraint = assembly.constraints().get(force.source());
            return List.of(constraint.first(), constraint.second());
        }
        Coupling coupling = assembly.couplings().get(force.source() - constraints);
        return List.of(coupling.first(), coupling.second());
    }
}
