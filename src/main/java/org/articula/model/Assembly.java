package org.articula.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Tolerance;
import org.articula.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Parts, what holds them together, and which of them stand still. Immutable; make one with {@link #builder}. */
public final class Assembly {
    private final String name;
    private final LengthUnit unit;
    private final Tolerance tolerance;
    private final List<Part> parts;
    private final Map<String, Integer> indices;
    private final List<String> ground;
    private final List<Constraint> constraints;
    private final List<Coupling> couplings;
    private final List<Assumption> assumptions;
    private final List<Warning> warnings;

    private Assembly(Builder builder) {
        name = builder.name;
        unit = builder.unit;
        tolerance = builder.tolerance != null ? builder.tolerance : Tolerance.DEFAULT.scaled(1 / unit.millimetres());
        parts = List.copyOf(builder.parts);
        ground = List.copyOf(builder.ground);
        constraints = List.copyOf(builder.constraints);
        couplings = List.copyOf(builder.couplings);
        assumptions = List.copyOf(builder.assumptions);
        warnings = List.copyOf(builder.warnings);
        indices = new LinkedHashMap<>();
        indexParts();
        checkReferences();
    }

    private Assembly(Assembly other, List<String> ground) {
        name = other.name;
        unit = other.unit;
        tolerance = other.tolerance;
        parts = other.parts;
        indices = other.indices;
        this.ground = ground;
        constraints = other.constraints;
        couplings = other.couplings;
        assumptions = other.assumptions;
        warnings = other.warnings;
    }

    private void indexParts() {
        if (parts.isEmpty()) {
            throw new InputException("an assembly needs at least one part");
        }
        for (Part part : parts) {
            if (indices.putIfAbsent(part.name(), indices.size()) != null) {
                throw new InputException("two parts are named \"" + part.name() + "\"");
            }
        }
    }

    private void checkReferences() {
        ground.forEach(this::indexOf);
        for (Constraint constraint : constraints) {
            if (indexOf(constraint.first()) == indexOf(constraint.second())) {
                throw new InputException("part \"" + constraint.first() + "\" cannot be joined to itself");
            }
        }
        for (Coupling coupling : couplings) {
            List.of(coupling.first(), coupling.second(), coupling.carrier()).forEach(this::indexOf);
        }
    }

    /** Returns an empty builder in millimetres. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with everything in this assembly. */
    public Builder toBuilder() {
        Builder builder =
                new Builder().name(name).unit(unit).tolerance(tolerance).addAll(constraints);
        builder.parts.addAll(parts);
        builder.ground.addAll(ground);
        builder.couplings.addAll(couplings);
        builder.assumptions.addAll(assumptions);
        builder.warnings.addAll(warnings);
        return builder;
    }

    /**
     * Returns a copy in which exactly these parts stand still.
     *
     * @throws InputException if a name is unknown
     */
    public Assembly withGround(Collection<String> names) {
        names.forEach(this::indexOf);
        return new Assembly(this, names.stream().distinct().toList());
    }

    /** Returns its title; for a file, the file's name without its extension. */
    public String name() {
        return name;
    }

    /** Returns the unit of all its lengths. */
    public LengthUnit unit() {
        return unit;
    }

    /** Returns the noise allowed in its geometry, in its own unit. */
    public Tolerance tolerance() {
        return tolerance;
    }

    /** Returns the parts in the order given. */
    public List<Part> parts() {
        return parts;
    }

    /**
     * Returns the place of a part in {@link #parts}.
     *
     * @throws InputException if there is no such part
     */
    public int indexOf(String part) {
        Integer index = indices.get(part);
        if (index == null) {
            throw new InputException(Spelling.unknown("part", part, indices.keySet()));
        }
        return index;
    }

    /**
     * Returns the part with a name.
     *
     * @throws InputException if there is none
     */
    public Part part(String name) {
        return parts.get(indexOf(name));
    }

    /** Returns the parts declared to stand still. With none, an analysis grounds the bulkiest. */
    public List<String> ground() {
        return ground;
    }

    /** Returns the contacts, joints and mates in the order given. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** Returns the gear and rack ratios. */
    public List<Coupling> couplings() {
        return couplings;
    }

    /** Returns what was inferred, rather than drawn, when it was read. */
    public List<Assumption> assumptions() {
        return assumptions;
    }

    /** Returns what was skipped or doubtful when it was read. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Collects an assembly in any order; {@link #build} checks the names. Not safe across threads. */
    public static final class Builder {
        private String name = "assembly";
        private LengthUnit unit = LengthUnit.MILLIMETRE;
        private @Nullable Tolerance tolerance;
        private final List<Part> parts = new ArrayList<>();
        private final Set<String> ground = new LinkedHashSet<>();
        private final List<Constraint> constraints = new ArrayList<>();
        private final List<Coupling> couplings = new ArrayList<>();
        private final List<Assumption> assumptions = new ArrayList<>();
        private final List<Warning> warnings = new ArrayList<>();

        private Builder() {}

        /** Sets the title. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Says which unit the lengths are in; it converts nothing. */
        public Builder unit(LengthUnit unit) {
            this.unit = unit;
            return this;
        }

        /** Replaces {@link Tolerance#DEFAULT}; the length is in the assembly's unit. */
        public Builder tolerance(Tolerance tolerance) {
            this.tolerance = tolerance;
            return this;
        }

        /** Adds parts that have only a name. */
        public Builder parts(String... names) {
            for (String part : names) {
                parts.add(Part.named(part));
            }
            return this;
        }

        /** Adds a part. */
        public Builder add(Part part) {
            parts.add(part);
            return this;
        }

        /** Adds a contact, joint or mate. */
        public Builder add(Constraint constraint) {
            constraints.add(constraint);
            return this;
        }

        /** Adds a gear or rack ratio. */
        public Builder add(Coupling coupling) {
            couplings.add(coupling);
            return this;
        }

        /** Records something that was inferred. */
        public Builder add(Assumption assumption) {
            assumptions.add(assumption);
            return this;
        }

        /** Records something that was skipped or doubtful. */
        public Builder add(Warning warning) {
            warnings.add(warning);
            return this;
        }

        /** Adds several contacts, joints or mates. */
        public Builder addAll(Collection<? extends Constraint> added) {
            constraints.addAll(added);
            return this;
        }

        /** Sets the parts that stand still, in place of any set before. */
        public Builder ground(String... names) {
            return ground(List.of(names));
        }

        /** Sets the parts that stand still, in place of any set before. */
        public Builder ground(Collection<String> names) {
            ground.clear();
            ground.addAll(names);
            return this;
        }

        /** Replaces each part added so far by what a function makes of it. */
        public Builder replaceParts(UnaryOperator<Part> change) {
            parts.replaceAll(change);
            return this;
        }

        /** Removes a part with every constraint and coupling that names it. */
        public Builder removePart(String part) {
            parts.removeIf(candidate -> candidate.name().equals(part));
            ground.remove(part);
            couplings.removeIf(coupling -> List.of(coupling.first(), coupling.second(), coupling.carrier())
                    .contains(part));
            return removeConstraints(constraint ->
                    constraint.first().equals(part) || constraint.second().equals(part));
        }

        /** Removes the contacts, joints and mates that a test picks. */
        public Builder removeConstraints(Predicate<? super Constraint> unwanted) {
            constraints.removeIf(unwanted);
            return this;
        }

        /**
         * Returns the assembly.
         *
         * @throws InputException if it has no part, two parts share a name, or a name is unknown
         */
        public Assembly build() {
            return new Assembly(this);
        }
    }
}
