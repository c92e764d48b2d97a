package org.articula.model;

/** Something that restricts how the second of two parts moves against the first. */
public sealed interface Constraint permits Contact, Joint, Mate {
    /** Returns the name of the first part. */
    String first();

    /** Returns the name of the second part. */
    String second();
}
