package org.articula.cli;

import java.util.ArrayList;
import java.util.List;
import org.articula.Analysis;
import org.articula.report.Report;
import org.articula.result.LinkJoint;
import org.articula.result.Travel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        header = "Find how far joints can go, and which parts stop them.",
        footer = {"  articula travel gimbal.step", "  articula travel gimbal.step Support1,InnerLever"})
final class TravelCommand extends ReportCommand {
    @Parameters(
            index = "1..*",
            paramLabel = "A,B",
            description = "Joints, by two parts or by name; by default all that are not idle.")
    List<String> named = new ArrayList<>();

    TravelCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int answer(Analysis analysis) {
        List<LinkJoint> joints = named.isEmpty()
                ? analysis.joints().stream().filter(joint -> !joint.idle()).toList()
                : named.stream()
                        .map(text -> Arguments.partsOrJoint(text, analysis))
                        .map(parts -> analysis.jointBetween(parts.first(), parts.second()))
                        .toList();
        List<Travel> travels = new ArrayList<>();
        for (int done = 0; done < joints.size(); done++) {
            progress().report("travel", done, joints.size());
            travels.addAll(analysis.travel(joints.get(done)));
        }
        return print(Report.ofTravel(analysis, travels));
    }
}
