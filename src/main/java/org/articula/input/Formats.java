package org.articula.input;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.articula.diagnostics.InputException;

/** Tells STEP from JSON by content, and says what to do about the other files that people try. */
public final class Formats {
    /** Room for any comment that comes before the first token. */
    static final int HEAD_BYTES = 1 << 16;

    private static final Set<String> STEP_EXTENSIONS = Set.of("step", "stp", "p21");
    private static final Set<String> JSON_EXTENSIONS = Set.of("json", "jsonc");
    private static final String EXPORT = "; export the assembly from the CAD system as STEP (AP214 or AP242)";

    /** A binary STL has no signature, but its header is this long and ends in a count that has a zero byte. */
    private static final int STL_HEADER_BYTES = 84;

    private Formats() {}

    /** Returns whether a file's name says that it is STEP, packed or not. */
    public static boolean isStepName(String name) {
        return extension(name).equals("stpz") || STEP_EXTENSIONS.contains(innerExtension(name));
    }

    /** Returns whether a file's name says that it is JSON, packed or not. */
    public static boolean isJsonName(String name) {
        return JSON_EXTENSIONS.contains(innerExtension(name));
    }

    /** Returns a file's name without its extension, or without both where it is packed, as in {@code arm.step.gz}. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        boolean packed = !innerExtension(name).equals(extension(name)) && (isStepName(name) || isJsonName(name));
        return withoutExtension(packed ? withoutExtension(name) : name);
    }

    /** Returns where the side file that overrules the inference of a CAD file lies, if it has one. */
    public static Path overridesFor(Path file) {
        return file.resolveSibling(stem(file) + ".articula.json");
    }

    private static String withoutExtension(String file) {
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    static InputFile.Kind recognise(byte[] head, String name) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        int start = firstToken(text);
        if (text.regionMatches(true, start, "ISO-10303-21", 0, "ISO-10303-21".length())) {
            return InputFile.Kind.STEP;
        }
        if (text.startsWith("version https://git-lfs", start)) {
            throw new InputException("this is a Git LFS pointer, not the file itself; fetch it with \"git lfs pull\"");
        }
        refuseByExtension(name);
        if (text.startsWith("{", start) || text.startsWith("[", start)) {
            return InputFile.Kind.JSON;
        }
        throw new InputException(otherContent(text.substring(start)));
    }

    /** Throws if the extension is that of a format known to be of no use. */
    static void refuseByExtension(String name) {
        // Creo numbers its versions after the extension, as in arm.asm.3.
        String extension = extension(name);
        boolean versioned = !extension.isEmpty() && extension.chars().allMatch(Character::isDigit);
        String format = versioned ? extension(name.substring(0, name.lastIndexOf('.'))) : extension;
        String what =
                switch (format) {
                    case "stl", "obj", "3mf", "ply", "glb", "gltf", "fbx", "dae", "wrl" ->
                        mesh(format.toUpperCase(Locale.ROOT));
                    case "sldasm", "sldprt" -> nativeFile("SolidWorks");
                    case "iam", "ipt" -> nativeFile("Inventor");
                    case "catproduct", "catpart", "3dxml" -> nativeFile("CATIA");
                    case "prt", "asm", "par", "psm" -> nativeFile("Creo, NX or Solid Edge");
                    case "f3d", "f3z" -> nativeFile("Fusion");
                    case "fcstd" -> nativeFile("FreeCAD");
                    case "3dm" -> nativeFile("Rhino");
                    case "dwg", "dxf" -> nativeFile("AutoCAD");
                    case "x_t", "x_b" -> nativeFile("Parasolid");
                    case "sat", "sab" -> nativeFile("ACIS");
                    case "igs", "iges" -> "the IGES format is not read";
                    case "jt", "ifc" -> "the " + format.toUpperCase(Locale.ROOT) + " format is not read";
                    default -> null;
                };
        if (what != null) {
            throw new InputException(what + EXPORT);
        }
    }

    private static String otherContent(String text) {
        String start =
                text.substring(0, Math.min(text.length(), STL_HEADER_BYTES)).toLowerCase(Locale.ROOT);
        if (text.isEmpty()) {
            return "the file is empty";
        }
        if ("iso-10303-21".startsWith(start)) {
            return "the file is cut off; copy or export it again";
        }
        if (start.startsWith("solid") || (start.contains("stl") && start.indexOf(0) >= 0)) {
            return mesh("STL") + EXPORT;
        }
        if (start.startsWith("<!doctype html") || start.startsWith("<html")) {
            return "this is a web page, perhaps saved in place of the file that it shows; download the raw file";
        }
        if (start.startsWith("<")) {
            return "this is XML, which is not read" + EXPORT;
        }
        if (text.startsWith("\u00D0\u00CF\u0011\u00E0") || text.startsWith("V5_CFV2") || text.startsWith("#UGC:")) {
            return nativeFile("CAD") + EXPORT;
        }
        if (start.startsWith("7z")
                || start.startsWith("rar!")
                || start.startsWith("pk\u0003\u0004")
                || start.startsWith("bzh")
                || text.startsWith("\u00FD7zXZ")) {
            return "this kind of archive is not read; unpack it first";
        }
        return "this is neither STEP, which starts with \"ISO-10303-21;\", nor a JSON model, which starts with \"{\"";
    }

    private static String mesh(String format) {
        return "this is a mesh (" + format + "), which has no exact surfaces to find contacts on";
    }

    private static String nativeFile(String system) {
        return "this is a native " + system + " file";
    }

    private static int firstToken(String text) {
        int at = 0;
        while (at < text.length()) {
            if (text.startsWith("/*", at)) {
                at = after(text, "*/", at + 2);
            } else if (text.startsWith("//", at) || text.startsWith("# ", at)) {
                at = Math.min(after(text, "\n", at), after(text, "\r", at));
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private static int after(String text, String end, int from) {
        int found = text.indexOf(end, from);
        return found < 0 ? text.length() : found + end.length();
    }

    private static String innerExtension(String name) {
        String extension = extension(name);
        boolean packed = extension.equals("gz") || extension.equals("zip");
        return packed ? extension(name.substring(0, name.lastIndexOf('.'))) : extension;
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
