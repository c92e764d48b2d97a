package org.articula.motion;

/** A bond between two different bodies: the first holds the bond's first part. */
record Attachment(int first, int second, Bond bond) {}
