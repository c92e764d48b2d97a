package org.articula.cli;

import java.util.Objects;
import java.util.Optional;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A motion of one part, in the world's coordinates. */
final class TwistOptions {
    @Option(names = "--slide", paramLabel = "X,Y,Z", description = "Slide in this direction.")
    @Nullable
    Vec3 slide;

    @Option(names = "--turn", paramLabel = "X,Y,Z", description = "Turn about this direction, right-handed.")
    @Nullable
    Vec3 turn;

    @Option(
            names = "--through",
            paramLabel = "X,Y,Z",
            description = "A point on the axis of the turn; the origin by default.")
    @Nullable
    Vec3 through;

    @Option(names = "--lead", paramLabel = "LENGTH", description = "Advance by this much in each turn.")
    double lead;

    Optional<Twist> twist() {
        if (turn == null) {
            if (through != null || lead != 0) {
                throw new InputException("--through and --lead need a --turn");
            }
            return Optional.ofNullable(slide).map(direction -> Twist.translation(unit(direction)));
        }
        if (slide != null) {
            throw new InputException("choose one of --slide and --turn; --lead makes a turn advance");
        }
        return Optional.of(Twist.screw(
                new Axis(Objects.requireNonNullElse(through, Vec3.ZERO), unit(turn)), lead / (2 * Math.PI)));
    }

    private static Vec3 unit(Vec3 direction) {
        if (direction.length() == 0) {
            throw new InputException("a direction cannot be 0,0,0");
        }
        return direction.unit();
    }
}
