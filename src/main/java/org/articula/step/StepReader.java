package org.articula.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.brep.Scaling;
import org.articula.brep.Solid;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.diagnostics.Warning;
import org.articula.input.InputFile;
import org.articula.text.Words;

/** Reads a STEP file into placed solids, in millimetres. */
public final class StepReader {
    private static final String EMPTY = "has no solids or faces in the file, so it is left out";

    private final Map<Product, List<Solid>> solids = new LinkedHashMap<>();
    private final Map<Product, Map<Double, List<Solid>>> scaled = new HashMap<>();

    private StepReader() {}

    /**
     * Reads a file, which may be packed, and those in its folder that it refers to.
     *
     * @throws InputException if it is damaged, passes a limit or holds no geometry
     */
    public static CadModel read(Path file, Progress progress) {
        return read(InputFile.open(file), progress);
    }

    /** Does the same for a file that is already open. */
    public static CadModel read(InputFile file, Progress progress) {
        try {
            return new StepReader().model(file, progress);
        } catch (OutOfMemoryError exhausted) {
            throw new InputException(
                    file.name() + ": reading it needs more memory than Java's "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB; raise that with -Xmx",
                    exhausted);
        }
    }

    private CadModel model(InputFile file, Progress progress) {
        progress.report("Reading the file", 0, 1);
        ProductLoader loader = new ProductLoader();
        List<Product> roots = loader.roots(file);
        List<Instance> instances = AssemblyTree.unfold(roots, loader.products(), file.name());
        progress.report("Reading the file", 1, 1);
        buildSolids(instances, progress);
        List<String> names = Instance.uniqueNames(instances);
        List<CadPart> parts = new ArrayList<>();
        Map<String, List<String>> troubled = new LinkedHashMap<>();
        for (int i = 0; i < instances.size(); i++) {
            Instance instance = instances.get(i);
            List<Solid> own = solidsOf(instance);
            if (!own.isEmpty()) {
                parts.add(new CadPart(
                        names.get(i),
                        instance.productName(),
                        instance.path(),
                        instance.placement().pose(),
                        own));
            }
            for (String trouble : troublesOf(instance)) {
                troubled.computeIfAbsent(trouble, unused -> new ArrayList<>()).add(names.get(i));
            }
        }
        List<Warning> warnings = new ArrayList<>(loader.warnings());
        Set<String> kept = new HashSet<>();
        parts.forEach(part -> kept.add(part.name()));
        troubled.forEach((trouble, concerned) -> warnings.add(new Warning(
                (concerned.size() > 1 ? "Each of " : "") + Words.list(concerned) + " " + trouble + ".",
                concerned.stream().filter(kept::contains).toList())));
        if (parts.isEmpty()) {
            throw new InputException(
                    file.name() + ": it holds no solids or faces; export the assembly with its geometry"
                            + (warnings.isEmpty() ? "" : ". " + warnings.get(0).message()));
        }
        return new CadModel(List.copyOf(parts), List.copyOf(warnings));
    }

    private static Set<String> troublesOf(Instance instance) {
        Set<String> troubles = new LinkedHashSet<>(instance.product().troubles);
        troubles.addAll(instance.troubles());
        return instance.product().bodies.isEmpty() ? Set.of(EMPTY) : troubles;
    }

    private void buildSolids(List<Instance> instances, Progress progress) {
        Set<Product> products = new LinkedHashSet<>();
        instances.forEach(instance -> products.add(instance.product()));
        List<Body> bodies = new ArrayList<>();
        products.forEach(product -> bodies.addAll(product.bodies));
        Iterator<BodyReader.Result> results = BodyPool.read(bodies, progress).iterator();
        for (Product product : products) {
            List<Solid> own = new ArrayList<>();
            for (int i = 0; i < product.bodies.size(); i++) {
                BodyReader.Result result = results.next();
                result.solid().ifPresent(own::add);
                result.trouble().ifPresent(product.troubles::add);
            }
            solids.put(product, List.copyOf(own));
        }
    }

    private List<Solid> solidsOf(Instance instance) {
        List<Solid> own = solids.getOrDefault(instance.product(), List.of());
        double scale = instance.placement().scale();
        return scale == 1
                ? own
                : scaled.computeIfAbsent(instance.product(), product -> new HashMap<>())
                        .computeIfAbsent(
                                scale,
                                factor -> own.stream()
                                        .map(new Scaling(factor)::apply)
                                        .toList());
    }
}
