package org.articula.brep;

import java.util.List;
import org.articula.geometry.Pose;

/**
 * One placed instance of a product.
 *
 * @param name unique in its model
 * @param product the product's name, which its instances share
 * @param path the names of the sub-assembly instances above it, outermost first, without the root
 * @param solids one list object for all instances of the product
 */
public record CadPart(String name, String product, List<String> path, Pose placement, List<Solid> solids) {}
