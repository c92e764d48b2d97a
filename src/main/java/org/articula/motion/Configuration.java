package org.articula.motion;

import org.articula.geometry.Pose;

/**
 * Where the bodies are. Its arrays are never changed.
 *
 * @param poses each body's displacement
 * @param memory what each term of each equation tracks
 */
record Configuration(Pose[] poses, double[] memory) {}
