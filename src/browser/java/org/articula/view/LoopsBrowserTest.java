package org.articula.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.model.Assembly;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Movement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page's loop solver against {@code move}, which shares no code with it. */
class LoopsBrowserTest {
    /** Both solvers converge far below this; the rest is the rounding of the numbers in a file. */
    private static final double AGREEMENT = 1e-6;

    private static Browser browser;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        browser = new Browser();
        browser.show(Viewer.of(Articula.analyze(Assembly.builder().parts("Any").build())), folder);
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    @AfterEach
    void consoleHasNoError() {
        assertThat(browser.errors()).isEmpty();
    }

    static Stream<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("testdata"))) {
            return all
                    .map(Path::toString)
                    .filter(name -> name.matches(".*\\.(step|json)") && !name.matches(".*(expect|random-|_1000).*"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFreedomHasASliderAndTheyCombine(String file) throws IOException {
        combine(Articula.analyze(Path.of(file), Options.DEFAULT.withStrict(true)));
    }

    @ParameterizedTest
    @MethodSource("org.articula.view.Samples#pairsAndRatios")
    void soDoHigherPairsMatesAndRatios(Assembly assembly) throws IOException {
        Analysis analysis = Articula.analyze(assembly);
        assertThat(analysis.finiteMobility()).isPositive();
        combine(analysis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"four_bar", "slider_crank", "slider_crank_dead_centre", "hooke_joint", "eccentric_cam"})
    void aCrankGoesRoundAndComesBackOnTheSameBranch(String name) throws IOException {
        Analysis analysis =
                Articula.analyze(Path.of("testdata/mechanisms", name + ".step"), Options.DEFAULT.withStrict(true));
        Coordinate crank = load(analysis).get(0);
        for (double degrees : new double[] {90, 180, 300, 360, 45, -135}) {
            Drive drive = crank.to(Math.toRadians(degrees));
            assertThat(drive(0, drive.value())).isEqualTo(drive.value());
            Browser.assertSame(browser.displacements("mechanism"), analysis.move(List.of(drive)), analysis, AGREEMENT);
        }
    }

    @Test
    void aSliderStopsAtAToggleAndComesBack() throws IOException {
        Analysis analysis = Articula.analyze(Samples.tripleRocker());
        Coordinate rocker = load(analysis).get(0);
        for (double goal : new double[] {Math.PI, -Math.PI}) {
            Movement stopped = analysis.move(List.of(rocker.to(goal)));
            assertThat(stopped.complete()).isFalse();
            assertThat(drive(0, goal)).isCloseTo(stopped.reached().get(0), within(1e-4));
            drive(0, 0);
            Browser.assertSame(
                    browser.displacements("mechanism"), analysis.move(List.of(rocker.to(0))), analysis, AGREEMENT);
        }
    }

    @Test
    void aParallelogramStaysOneThroughItsFlatPose() throws IOException {
        Analysis analysis = Articula.analyze(Samples.parallelogram());
        load(analysis);
        for (double degrees : new double[] {90, 120, 90, 0, -90, -150}) {
            drive(0, Math.toRadians(degrees));
        }
        Pose coupler = browser.displacements("mechanism").get(analysis.links().indexOf(analysis.linkOf("Coupler")));
        assertThat(coupler.rotation().rotationVector().length()).isLessThan(AGREEMENT);
        assertThat(coupler.position().length()).isCloseTo(2 * 10 * Math.sin(Math.toRadians(75)), within(1e-5));
    }

    /** Moves the sliders one after the other, where {@code move} runs them together. */
    private static void combine(Analysis analysis) throws IOException {
        List<Coordinate> coordinates = load(analysis);
        assertThat(coordinates).hasSize(analysis.finiteMobility());
        if (analysis.mobility() > analysis.finiteMobility() && !coordinates.isEmpty()) {
            // Several branches may leave a singular pose, and either solver may take any.
            assertThat(drive(0, 0.2)).isEqualTo(0.2);
            return;
        }
        double size = new Layout(analysis).size();
        List<Drive> drives = new ArrayList<>();
        for (Coordinate coordinate : coordinates) {
            double value = (coordinate.kind() == Coordinate.Kind.TURN ? 0.2 : 0.01 * size) * Math.cos(drives.size());
            assertThat(drive(drives.size(), value)).isEqualTo(value);
            drives.add(coordinate.to(value));
        }
        if (!drives.isEmpty()) {
            Browser.assertSame(browser.displacements("mechanism"), analysis.move(drives), analysis, AGREEMENT);
        }
    }

    /** Sets up a mechanism in the page, and returns what its sliders drive. */
    private static List<Coordinate> load(Analysis analysis) throws IOException {
        JsonNode drives = browser.run(
                """
                const { Mechanism } = await import("articula/mechanism.js");
                window.mechanism = new Mechanism(JSON.parse(input[0]));
                return mechanism.drives.map(({ block, data: { measure } }) =>
                    ({ ...measure, base: block.data.links[measure.base], rider: block.data.links[measure.rider] }));
                """, new Kinematics(new Layout(analysis), Stops.NONE).json().toLine());
        List<Coordinate> coordinates = new ArrayList<>();
        for (JsonNode drive : drives) {
            coordinates.add(new Coordinate(
                    drive.get("kind").asText().equals("turn") ? Coordinate.Kind.TURN : Coordinate.Kind.SLIDE,
                    analysis.links().get(drive.get("base").asInt()).name(),
                    analysis.links().get(drive.get("rider").asInt()).name(),
                    new Axis(
                            Browser.vector(drive.get("origin")),
                            Browser.vector(drive.get("axis"))
                                    .times(drive.get("weight").asDouble()))));
        }
        return coordinates;
    }

    /** Returns how far a slider got. */
    private static double drive(int slider, double goal) throws IOException {
        return browser.run(
                        "const drive = mechanism.drives[input[0]]; drive.moveTo(input[1]); return drive.value;",
                        slider,
                        goal)
                .asDouble();
    }
}
