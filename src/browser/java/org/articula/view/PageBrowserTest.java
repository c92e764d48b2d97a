package org.articula.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.model.Assembly;
import org.articula.model.Assumption;
import org.articula.result.Movement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page as its reader uses it, with the mouse and the keys. */
class PageBrowserTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() {
        browser = new Browser();
    }

    @AfterAll
    static void close() {
        browser.close();
    }

    @AfterEach
    void consoleHasNoError() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void twoSlidersMoveTheGimbalAndResetPutsItBack() throws IOException {
        Analysis gimbal = show("gimbal");
        assertThat(find("#figures").getText()).isEqualToIgnoringWhitespace("2 freedoms 3 links 2 joints 4 redundant");
        byte[] atRest = picture();

        List<WebElement> sliders = browser.driver.findElements(By.cssSelector(".slider input"));
        sliders.get(0).sendKeys(Keys.PAGE_UP);
        sliders.get(1).sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        assertThat(picture()).isNotEqualTo(atRest);
        assertThat(texts(".slider output")).containsExactly("36.0°", "-72.0°");
        Movement expected = gimbal.move(List.of(
                gimbal.coordinate("OuterRing", "Support1").to(Math.toRadians(36)),
                gimbal.coordinate("Support1", "InnerLever").to(Math.toRadians(-72))));
        Browser.assertSame(browser.displacements("viewer.mechanism"), expected, gimbal, 1e-8);

        find("#reset").click();
        assertThat(picture()).isEqualTo(atRest);
    }

    @Test
    void playRunsUntilItIsPressedAgain() throws IOException {
        show("four_bar");
        find(".play").click();
        browser.run(
                "while (viewer.mechanism.drives[0].value < 0.2) { await new Promise(requestAnimationFrame); } return 0;");
        find(".play").click();
        browser.settle();
        assertThat(find(".slider output").getText()).matches("-?[1-9]\\d*\\.\\d°");
    }

    @Test
    void aSliderSaysWhereAToggleStopsIt() throws IOException {
        Analysis rocker = Articula.analyze(Samples.tripleRocker());
        browser.show(Viewer.of(rocker), folder);
        find(".slider input").sendKeys(Keys.END);
        browser.settle();
        assertThat(find(".slider output").getText()).matches("stops at \\d+\\.\\d\\d°");
    }

    @Test
    void aClickExplainsWhatIsUnderItAndOnNothingClearsThat() throws IOException {
        show("dovetail_slide");
        find("#axis").click();
        WebElement canvas = find("canvas");
        new Actions(browser.driver).moveToElement(canvas).click().perform();
        assertThat(find("#card").getText()).contains("PART", "It touches", "prismatic");

        new Actions(browser.driver)
                .moveToElement(canvas, 20 - canvas.getSize().width / 2, -100)
                .click()
                .perform();
        assertThat(find("#card").isDisplayed()).isFalse();
    }

    @Test
    void everyKindOfRowHighlightsAndExplains() throws IOException {
        Assembly assembly = Samples.tripleRocker().toBuilder()
                .add(new Assumption(
                        "missing-pin",
                        "a pin was left out",
                        List.of("Crank", "Coupler"),
                        Map.of("gap", 0.2),
                        List.of()))
                .build();
        browser.show(Viewer.of(Articula.analyze(assembly)), folder);
        byte[] plain = picture();
        Map<String, String> explanations = Map.of(
                "Joints",
                "revolute about +z",
                "Links",
                "stands still",
                "Redundancies",
                "a force along z",
                "Assumptions",
                "gap 0.2",
                "Parts",
                "It touches");
        for (String section : new TreeSet<>(explanations.keySet())) {
            firstRowOf(section).click();
            assertThat(find("#card").getText()).contains(explanations.get(section));
            assertThat(picture()).as(section).isNotEqualTo(plain);
            find("#close").click();
        }
        assertThat(picture()).isEqualTo(plain);
    }

    @Test
    void eachSwitchChangesThePicture() throws IOException {
        show("round_peg");
        byte[] plain = picture();
        for (String name : List.of("#axis", "#contact", "#escape", "#xray")) {
            find(name).click();
            assertThat(picture()).as(name).isNotEqualTo(plain);
            find(name).click();
        }
        find("#explode").sendKeys(Keys.END);
        assertThat(picture()).isNotEqualTo(plain);
    }

    @Test
    void namesStayText() throws IOException {
        browser.show(Viewer.of(Articula.analyze(Samples.namedInMarkup())), folder);
        firstRowOf("Links").click();
        assertThat(find("h1").getText()).isEqualTo(Samples.MARKUP);
        assertThat(find("#card h2").getText()).isEqualTo(Samples.MARKUP);
        assertThat(browser.driver.findElements(By.cssSelector("img, i"))).isEmpty();
    }

    @Test
    void aThousandPartsTakeAFewDrawCallsAndStillMove() throws IOException {
        browser.show(Viewer.of(Articula.analyze(LargeModels.tongs(1000, false))), folder);
        assertThat(browser.run("return viewer.stage.drawCalls;").asInt()).isBetween(1, 30);
        find(".slider input").sendKeys(Keys.ARROW_RIGHT);
        browser.settle();
        assertThat(texts(".slider output")).containsExactly("0.5°");
    }

    private Analysis show(String mechanism) throws IOException {
        Analysis analysis = Articula.analyze(Path.of("testdata/mechanisms", mechanism + ".step"));
        browser.show(Viewer.of(analysis), folder);
        return analysis;
    }

    private static WebElement find(String selector) {
        return browser.driver.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    private static WebElement firstRowOf(String section) throws IOException {
        WebElement list = browser.driver.findElement(By.xpath("//nav/details[summary/text() = '" + section + "']"));
        if (list.getDomAttribute("open") == null) {
            list.findElement(By.tagName("summary")).click();
            browser.run("await new Promise((done) => setTimeout(done)); return 0;");
        }
        return list.findElement(By.className("row"));
    }

    /** Returns what the canvas holds, without the controls that float over it. */
    private static byte[] picture() throws IOException {
        browser.settle();
        String url = browser.run("viewer.stage.draw(); return document.querySelector('canvas').toDataURL();")
                .asText();
        return OutputType.BYTES.convertFromBase64Png(url.substring(url.indexOf(',') + 1));
    }
}
