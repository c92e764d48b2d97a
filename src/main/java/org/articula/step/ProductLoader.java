package org.articula.step;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.input.InputFile;
import org.articula.text.Words;

/** Reads the product structure of a file and of the files that it refers to, each once. */
final class ProductLoader {
    private final Map<String, List<Product>> loaded = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private final List<Product> products = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** Returns the products of all the files read. */
    List<Product> products() {
        return products;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Returns the products of a file that are placed in no other of its products. */
    List<Product> roots(InputFile input) {
        List<Product> known = loaded.get(input.name());
        if (known != null) {
            return known;
        }
        if (input.kind() != InputFile.Kind.STEP) {
            throw new InputException(input.name() + ": this is not a STEP file");
        }
        open.add(input.name());
        List<Product> roots;
        try (InputStream in = input.stream()) {
            StepFile file = StepFile.read(in);
            // Reading to the end lets an archive check its checksum.
            in.transferTo(OutputStream.nullOutputStream());
            roots = read(file, input);
        } catch (IOException failure) {
            throw input.unreadable(failure);
        } catch (InputException damage) {
            throw damage.in(input.name());
        } catch (IllegalArgumentException unusable) {
            throw new InputException(input.name() + ": " + unusable.getMessage(), unusable);
        }
        open.remove(input.name());
        loaded.put(input.name(), roots);
        return roots;
    }

    private List<Product> read(StepFile file, InputFile input) {
        StructureReader structure = new StructureReader(file, input.name());
        ExternalFiles externals = new ExternalFiles(file);
        structure.products().forEach((key, product) -> {
            products.add(product);
            if (product.bodies.isEmpty() && product.usages.isEmpty()) {
                externals.of(key).ifPresent(reference -> include(product, reference, input));
            }
        });
        List<Entity> strays = structure.strays();
        if (!strays.isEmpty()) {
            warnings.add(new Warning(
                    "The file has " + Words.count(strays.size(), "solid") + " that no product lists, left out ("
                            + strays.get(0).place() + ").",
                    List.of()));
        }
        return structure.roots();
    }

    /** The one product of the other file is this product; if it has several, they are its parts. */
    private void include(Product product, ExternalFiles.Reference reference, InputFile referrer) {
        List<Product> roots;
        try {
            InputFile other = referrer.sibling(reference.name());
            if (open.contains(other.name()) || open.size() > Limits.NESTING) {
                throw new InputException(reference.name()
                        + ": the files refer to each other in a cycle, or deeper than the limit of " + Limits.NESTING);
            }
            roots = roots(other);
        } catch (InputException fault) {
            throw fault.in(reference.place().toString());
        }
        if (roots.size() == 1) {
            product.bodies.addAll(roots.get(0).bodies);
            product.usages.addAll(roots.get(0).usages);
            product.troubles.addAll(roots.get(0).troubles);
        } else {
            roots.forEach(root -> product.usages.add(Product.Usage.inPlace(root)));
        }
    }
}
