package org.articula.view;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.articula.json.JsonObject;

/**
 * The page's modules and three.js's, each as a data URL under a bare name, for an import map.
 *
 * @param licence that of three.js, which must go with every copy
 */
record Scripts(JsonObject imports, String licence) {
    static final String ENTRY = "articula/main.js";

    private static final String THREE_VERSION = "0.181.1";
    private static final Pattern RELATIVE_IMPORT = Pattern.compile("from ?\"\\./([\\w.]+)\"");

    static Scripts load() {
        JsonObject imports = new JsonObject()
                .put("three", url(three("build/three.module.min.js"), "three/"))
                .put("three/three.core.min.js", url(three("build/three.core.min.js"), "three/"))
                .put(
                        "three/addons/controls/OrbitControls.js",
                        url(three("examples/jsm/controls/OrbitControls.js"), "three/"));
        addWithImports("main.js", imports, new HashSet<>());
        return new Scripts(imports, three("LICENSE"));
    }

    private static void addWithImports(String name, JsonObject imports, Set<String> added) {
        if (added.add(name)) {
            String source = Resources.own(name);
            imports.put("articula/" + name, url(source, "articula/"));
            Matcher imported = RELATIVE_IMPORT.matcher(source);
            while (imported.find()) {
                addWithImports(imported.group(1), imports, added);
            }
        }
    }

    /** A module in a data URL has no folder, so its relative imports become bare names. */
    private static String url(String source, String folder) {
        String bare = RELATIVE_IMPORT.matcher(source).replaceAll("from \"" + folder + "$1\"");
        return "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(bare.getBytes(StandardCharsets.UTF_8));
    }

    private static String three(String path) {
        return Resources.foreign("META-INF/resources/webjars/three/" + THREE_VERSION + "/" + path)
                .orElseThrow(() ->
                        new IllegalStateException("the viewer needs three.js: add the dependency org.webjars.npm:three:"
                                + THREE_VERSION + " to the class path"));
    }
}
