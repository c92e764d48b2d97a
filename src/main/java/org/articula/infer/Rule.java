package org.articula.infer;

import java.util.Locale;

/** The steps from evidence to intent, by the names under which they are reported and switched off. */
enum Rule {
    BODIES,
    FIT,
    MISSING_PIN,
    ROLLING_BEARING,
    FASTENER,
    PATTERN,
    KEY,
    LOOSE_PIN,
    GUIDE,
    SLOT,
    RESTING,
    STOP,
    STRAY,
    MOTOR;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
