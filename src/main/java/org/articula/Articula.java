package org.articula;

import java.nio.file.Path;
import org.articula.brep.CadModel;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.infer.Interpreter;
import org.articula.infer.Overrides;
import org.articula.input.InputFile;
import org.articula.json.ModelReader;
import org.articula.model.Assembly;
import org.articula.motion.MateSolver;
import org.articula.proof.Verifier;
import org.articula.result.Proof;
import org.articula.result.Solution;
import org.articula.result.Verification;
import org.articula.step.StepReader;

/** Tells how an assembly can move. */
public final class Articula {
    private Articula() {}

    /** Analyses a STEP file or a JSON model with the default options. */
    public static Analysis analyze(Path file) {
        return analyze(file, Options.DEFAULT);
    }

    /** Analyses a STEP file or a JSON model. */
    public static Analysis analyze(Path file, Options options) {
        return Analysis.of(read(file, options), options.progress());
    }

    /** Analyses an assembly. */
    public static Analysis analyze(Assembly assembly) {
        return analyze(assembly, Progress.NONE);
    }

    /** Analyses an assembly, and tells a listener how it is going. */
    public static Analysis analyze(Assembly assembly, Progress progress) {
        return Analysis.of(assembly, progress);
    }

    /**
     * Places the parts so that their mates hold, as near to where they are as it can find. The ground stands still, and
     * contacts, joints and couplings stay as they are.
     */
    public static Solution solve(Assembly assembly) {
        return MateSolver.solve(assembly, Analysis.groundOf(assembly));
    }

    /** Reads a JSON model, or a STEP file with the contacts that are found in it. */
    public static Assembly read(Path file, Options options) {
        InputFile input = InputFile.open(file);
        if (input.kind() == InputFile.Kind.JSON && options.overrides().isPresent()) {
            throw new InputException(file + ": overrides apply to STEP files; edit a JSON model itself");
        }
        Assembly assembly = input.kind() == InputFile.Kind.JSON ? ModelReader.read(input) : interpret(input, options);
        if (options.ground().isEmpty()) {
            return assembly;
        }
        try {
            return assembly.withGround(options.ground());
        } catch (InputException fault) {
            throw fault.in(file + ": ground");
        }
    }

    /**
     * Checks a proof against an assembly, with none of the solvers that made it.
     *
     * @throws InputException if more than 400 parts are not grounded
     */
    public static Verification verify(Assembly assembly, Proof proof) {
        return Verifier.check(assembly, proof);
    }

    private static Assembly interpret(InputFile input, Options options) {
        Overrides overrides = options.overrides()
                .map(file -> Overrides.read(InputFile.open(file)))
                .orElseGet(() -> options.strict() ? Overrides.NONE : Overrides.beside(input));
        CadModel model = StepReader.read(input, options.progress());
        Assembly assembly = options.strict()
                ? Interpreter.strict(model, overrides, options.progress())
                : Interpreter.inferred(model, options.clearance(), overrides, options.progress());
        return assembly.toBuilder().name(input.stem()).build();
    }
}
