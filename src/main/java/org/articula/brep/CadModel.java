package org.articula.brep;

import java.util.List;
import org.articula.diagnostics.Warning;

/** What a CAD file holds: placed solids, and warnings about what could not be used. */
public record CadModel(List<CadPart> parts, List<Warning> warnings) {}
