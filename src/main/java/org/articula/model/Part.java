package org.articula.model;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Pose;
import org.jspecify.annotations.Nullable;

/** A rigid body with a name that is unique in its assembly. */
public final class Part {
    /** What a part is for, which decides whether its motion matters to the reader. */
    public enum Role {
        /** A part of the mechanism or its frame. */
        MEMBER,
        /** A screw, nut, washer or insert. */
        FASTENER,
        /** A loose pin, bush, ball or cage, whose own spin is idle. */
        BEARING,
        /** A body that touches nothing or lies buried in another. */
        STRAY
    }

    private final String name;
    private final Pose frame;
    private final Role role;
    private final @Nullable Shape shape;
    private final OptionalInt colour;
    private final OptionalDouble density;

    private Part(
            String name, Pose frame, Role role, @Nullable Shape shape, OptionalInt colour, OptionalDouble density) {
        if (name.isBlank()) {
            throw new InputException("a part needs a name");
        }
        this.name = name;
        this.frame = frame;
        this.role = role;
        this.shape = shape;
        this.colour = colour;
        this.density = density;
    }

    /** Returns a member without a shape whose frame is the world's. */
    public static Part named(String name) {
        return new Part(name, Pose.IDENTITY, Role.MEMBER, null, OptionalInt.empty(), OptionalDouble.empty());
    }

    /** Returns the name by which constraints and results refer to it. */
    public String name() {
        return name;
    }

    /** Returns its own frame in the world. */
    public Pose frame() {
        return frame;
    }

    /** Returns what it is for. */
    public Role role() {
        return role;
    }

    /** Returns its solids, where they are known. */
    public Optional<Shape> shape() {
        return Optional.ofNullable(shape);
    }

    /** Returns its colour as 0xRRGGBB, where one is given. */
    public OptionalInt colour() {
        return colour;
    }

    /** Returns its density in kg/m³, where one is given. */
    public OptionalDouble density() {
        return density;
    }

    /** Returns a copy placed elsewhere. */
    public Part withFrame(Pose frame) {
        return new Part(name, frame, role, shape, colour, density);
    }

    /** Returns a copy with another role. */
    public Part withRole(Role role) {
        return new Part(name, frame, role, shape, colour, density);
    }

    /** Returns a copy with solids. */
    public Part withShape(Shape shape) {
        return new Part(name, frame, role, shape, colour, density);
    }

    /** Returns a copy with a colour, as 0xRRGGBB. */
    public Part withColour(int rgb) {
        return new Part(name, frame, role, shape, OptionalInt.of(rgb & 0xFFFFFF), density);
    }

    /** Returns a copy with a density in kg/m³. */
    public Part withDensity(double density) {
        if (!(density > 0 && Double.isFinite(density))) {
            throw new InputException("the density of " + name + " must be positive");
        }
        return new Part(name, frame, role, shape, colour, OptionalDouble.of(density));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Part part
                && name.equals(part.name)
                && frame.equals(part.frame)
                && role == part.role
                && Objects.equals(shape, part.shape)
                && colour.equals(part.colour)
                && density.equals(part.density);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
