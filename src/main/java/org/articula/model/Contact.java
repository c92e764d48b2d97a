package org.articula.model;

/** A place where two parts touch. It is one-sided: they can part there, but not penetrate. */
public sealed interface Contact extends Constraint permits Patch, PointContact, Tangency {}
