package org.articula.brep;

import java.util.List;
import java.util.Optional;
import org.articula.geometry.Box;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;

/**
 * One face of a solid, in the frame of its part.
 *
 * @param flank its surface and the side of the material; empty where the face is free-form
 * @param loops its boundaries: closed rings of points on the true edges, the first not repeated, with the face on
 *     their left as seen from outside the solid; none for a whole sphere or torus
 * @param mesh its triangles, whose vertices lie on the surface
 */
public record Face(Optional<Flank> flank, List<List<Vec3>> loops, Mesh mesh, Box bounds) {}
