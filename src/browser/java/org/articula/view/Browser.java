package org.articula.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import org.articula.Analysis;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.result.Movement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, with it and its driver taken from the PATH. */
final class Browser implements AutoCloseable {
    /** Drawing in software on a busy machine is slow. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final ChromeDriver driver;

    Browser() {
        LoggingPreferences logging = new LoggingPreferences();
        logging.enable(LogType.BROWSER, Level.SEVERE);
        ChromeOptions options = new ChromeOptions();
        options.setBinary(onPath("chromium"))
                .setScriptTimeout(PATIENCE)
                .addArguments("--headless", "--disable-gpu", "--enable-unsafe-swiftshader", "--window-size=1000,800")
                .addArguments("--disable-quic", "--no-first-run", "--disable-background-networking")
                .addArguments("--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String command) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, command))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(command + " is not on the PATH"));
    }

    void show(Viewer viewer, Path folder) throws IOException {
        driver.get(Files.writeString(folder.resolve("page.html"), viewer.html())
                .toUri()
                .toString());
        settle();
    }

    /** Waits until the page has drawn all that it was asked to. */
    void settle() throws IOException {
        run("while (viewer.busy) { await new Promise(requestAnimationFrame); } return true;");
    }

    /** Runs the body of an asynchronous function, which is given {@code viewer} and {@code input}, and returns its result. */
    JsonNode run(String body, Object... input) throws IOException {
        String script = "return (async (input) => { const { viewer } = await import('articula/main.js'); " + body
                + " })(arguments).then(JSON.stringify);";
        return new ObjectMapper().readTree((String) driver.executeScript(script, input));
    }

    /** Returns the errors on the console since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    static Vec3 vector(JsonNode numbers) {
        return new Vec3(
                numbers.get(0).asDouble(),
                numbers.get(1).asDouble(),
                numbers.get(2).asDouble());
    }

    /** Returns each link's displacement in one of the page's mechanisms. */
    List<Pose> displacements(String mechanism) throws IOException {
        List<Pose> poses = new ArrayList<>();
        for (JsonNode pose : run("return " + mechanism
                + ".displacements().map(({ position, rotation: { w, x, y, z } }) => [[...position], [x, y, z], w]);")) {
            Vec3 axis = vector(pose.get(1));
            poses.add(new Pose(
                    vector(pose.get(0)), new Quaternion(pose.get(2).asDouble(), axis.x(), axis.y(), axis.z())));
        }
        return poses;
    }

    /** Asserts that links are where a movement has them, to a share of the assembly's size. */
    static void assertSame(List<Pose> links, Movement movement, Analysis analysis, double share) {
        Layout layout = new Layout(analysis);
        for (int i = 0; i < links.size(); i++) {
            String name = analysis.links().get(i).name();
            Pose expected = movement.poses().get(name);
            Vec3 centre = layout.boxOfLink(name).centre();
            assertThat(links.get(i).apply(centre).distanceTo(expected.apply(centre)))
                    .as("the place of " + name)
                    .isLessThan(share * layout.size());
            assertThat(expected.inverse()
                            .times(links.get(i))
                            .rotation()
                            .rotationVector()
                            .length())
                    .as("the turn of " + name)
                    .isLessThan(share);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
