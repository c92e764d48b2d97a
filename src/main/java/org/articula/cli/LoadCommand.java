package org.articula.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.articula.Analysis;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.model.LengthUnit;
import org.articula.report.Report;
import org.articula.result.Seating;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Tell whether a load keeps the parts seated without friction, or how they start to move.",
        description = "With no load named, it is gravity along -z. The exit status is 1 unless the parts stay.",
        footer = {
            "  articula load stool.step",
            "  articula load stool.step --gravity 0,-9.81,0",
            "  articula load nest.json --force Block@10,10,10=-1,-1,-1"
        })
final class LoadCommand extends ReportCommand {
    private static final Vec3 USUAL_GRAVITY = new Vec3(0, 0, -9.81);

    @Option(
            names = "--gravity",
            paramLabel = "X,Y,Z",
            description = "The acceleration of gravity, in m/s2. Parts with no density are steel.")
    @Nullable
    Vec3 gravity;

    @Option(
            names = "--force",
            paramLabel = "PART@X,Y,Z=FX,FY,FZ",
            description = "A force in newtons at a point of a part. Repeatable.")
    List<String> forces = new ArrayList<>();

    @Option(
            names = "--moment",
            paramLabel = "PART=X,Y,Z",
            description = "A moment on a part, in newtons times the model's unit. Repeatable.")
    List<String> moments = new ArrayList<>();

    LoadCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        // The library measures in kilograms, seconds and the assembly's unit, so a metre and a newton scale alike.
        double metre =
                LengthUnit.METRE.millimetres() / analysis.assembly().unit().millimetres();
        Map<String, Wrench> loads = new LinkedHashMap<>();
        for (String force : forces) {
            Arguments.Split split = Arguments.split(force, '=', "PART@X,Y,Z=FX,FY,FZ");
            Arguments.PartPoint at = Arguments.partPoint(split.before());
            loads.merge(
                    at.part(),
                    Wrench.forceAt(at.point(), Arguments.vector(split.after()).times(metre)),
                    Wrench::plus);
        }
        for (String moment : moments) {
            Arguments.Split split = Arguments.split(moment, '=', "PART=X,Y,Z");
            loads.merge(
                    split.before(),
                    Wrench.couple(Arguments.vector(split.after()).times(metre)),
                    Wrench::plus);
        }
        Vec3 field = Objects.requireNonNullElse(gravity, loads.isEmpty() ? USUAL_GRAVITY : Vec3.ZERO);
        Seating seating = analysis.questions().underLoads(field.times(metre), loads);
        return print(Report.of(analysis, seating), seating.seated());
    }
}
