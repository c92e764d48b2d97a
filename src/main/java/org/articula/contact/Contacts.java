package org.articula.contact;

import java.util.List;
import org.articula.diagnostics.Warning;
import org.articula.model.Contact;

/** The contacts that a model has as it is drawn, and warnings about what could not be judged. */
public record Contacts(List<Contact> contacts, List<Warning> warnings) {}
