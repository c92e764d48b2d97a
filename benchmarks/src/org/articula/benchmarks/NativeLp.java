package org.articula.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/** The plain method's one LP on a native solver from OR-Tools. */
final class NativeLp {
    private NativeLp() {}

    /** Maximises Σt subject to J x ≥ t and 0 ≤ t ≤ 1, and returns t. */
    static double[] openings(double[][] jacobian, String solverName) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(solverName);
        try {
            solver.setSolverSpecificParametersAsString(solverName.startsWith("HIGHS") ? "output_flag=false" : "");
            MPVariable[] motion = solver.makeNumVarArray(jacobian[0].length, -MPSolver.infinity(), MPSolver.infinity());
            MPVariable[] openings = solver.makeNumVarArray(jacobian.length, 0, 1);
            for (int row = 0; row < jacobian.length; row++) {
                MPConstraint constraint = solver.makeConstraint(0, MPSolver.infinity());
                constraint.setCoefficient(openings[row], -1);
                for (int j = 0; j < motion.length; j++) {
                    if (jacobian[row][j] != 0) {
                        constraint.setCoefficient(motion[j], jacobian[row][j]);
                    }
                }
                solver.objective().setCoefficient(openings[row], 1);
            }
            solver.objective().setMaximization();
            MPSolver.ResultStatus status = solver.solve();
            Models.require(status == MPSolver.ResultStatus.OPTIMAL, solverName + " ended " + status);
            return Arrays.stream(openings)
                    .mapToDouble(MPVariable::solutionValue)
                    .toArray();
        } finally {
            solver.delete();
        }
    }
}
