package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.articula.Articula;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An XML file that was exported, read back. */
record Written(Element root, List<Warning> warnings) {
    static Written of(Assembly assembly, Format format, Path folder) {
        return of(Export.of(Articula.analyze(assembly)), format, folder);
    }

    static Written of(Export export, Format format, Path folder) {
        Path file = folder.resolve("model." + format.extension());
        List<Warning> warnings = export.write(format, file);
        try {
            return new Written(
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getDocumentElement(),
                    warnings);
        } catch (IOException | SAXException | ParserConfigurationException unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    /** Returns the text of everything that an XPath finds. */
    List<String> all(String path) {
        try {
            NodeList found = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(path, root, XPathConstants.NODESET);
            return IntStream.range(0, found.getLength())
                    .mapToObj(i -> found.item(i).getTextContent())
                    .toList();
        } catch (XPathExpressionException malformed) {
            throw new AssertionError(malformed);
        }
    }

    String text(String path) {
        List<String> found = all(path);
        assertThat(found).as(path).hasSize(1);
        return found.get(0);
    }

    double number(String path) {
        return Double.parseDouble(text(path));
    }

    Vec3 vector(String path) {
        double[] values = Arrays.stream(text(path).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Vec3(values[0], values[1], values[2]);
    }

    /** Returns the one warning that has some words in it. */
    Warning warning(String words) {
        List<Warning> found = warnings.stream()
                .filter(warning -> warning.message().contains(words))
                .toList();
        assertThat(found).as("%s in %s", words, warnings).hasSize(1);
        return found.get(0);
    }

    /** Returns the frame of a link of a URDF file, given the values of its joints. */
    Pose frameOf(String link, ToDoubleFunction<String> values) {
        String joint = "joint[child/@link='" + link + "']";
        if (all(joint).isEmpty()) {
            return Pose.IDENTITY;
        }
        double value = all(joint + "/mimic").isEmpty()
                ? values.applyAsDouble(text(joint + "/@name"))
                : values.applyAsDouble(text(joint + "/mimic/@joint")) * number(joint + "/mimic/@multiplier");
        Vec3 axis = vector(joint + "/axis/@xyz");
        Pose motion = text(joint + "/@type").equals("prismatic")
                ? Pose.translation(axis.times(value))
                : Pose.turn(new Axis(Vec3.ZERO, axis), value);
        return frameOf(text(joint + "/parent/@link"), values)
                .times(origin(joint))
                .times(motion);
    }

    /** Returns how far a link of a URDF file moves from where it is with all joints at 0, in millimetres. */
    Pose displacementOf(String link, ToDoubleFunction<String> values) {
        Pose inMetres = frameOf(link, values).times(frameOf(link, joint -> 0).inverse());
        return new Pose(inMetres.position().times(1000), inMetres.rotation());
    }

    /** Returns the origin element under a path of a URDF file. */
    Pose origin(String path) {
        Vec3 angles = vector(path + "/origin/@rpy");
        return new Pose(
                vector(path + "/origin/@xyz"),
                Quaternion.about(Vec3.Z, angles.z())
                        .times(Quaternion.about(Vec3.Y, angles.y()))
                        .times(Quaternion.about(Vec3.X, angles.x())));
    }
}
