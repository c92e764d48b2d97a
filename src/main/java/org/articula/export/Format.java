package org.articula.export;

/** What an assembly can be written as. Later releases may add formats, so give a switch a default. */
public enum Format {
    /** The robot format of ROS, with STL meshes. It is a tree, so loops are cut. */
    URDF("urdf"),
    /** MuJoCo's model format, with STL meshes. Equality constraints close the loops. */
    MJCF("xml"),
    /** SDFormat 1.7, as Gazebo reads it, with STL meshes. */
    SDF("sdf"),
    /** Binary glTF 2.0, with an animation for each freedom. */
    GLTF("glb"),
    /** Articula's own model, which analyses to the same answer. */
    JSON("json"),
    /** The graph of parts, contacts and joints, for Graphviz. */
    DOT("dot");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** Returns the usual extension of its files, without the dot. */
    public String extension() {
        return extension;
    }
}
