package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.results.CheckedNode;
import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, worked as a person would: by the words on labels, links and buttons. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    /** Skips the test where there is no browser, unless {@code -Dbrowser.required} is given. */
    static Browser open(int width, int height, boolean phone) {
        Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<Path> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            String absence = "chromium and chromedriver are not both on PATH";
            assertThat(Boolean.getBoolean("browser.required")).as(absence).isFalse();
            System.err.println("A browser test is skipped: " + absence);
            assumeTrue(false, absence);
        }
        var options = new ChromeOptions()
                .setBinary(chromium.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "mobileEmulation",
                Map.of(
                        "deviceMetrics",
                        Map.of("width", width, "height", height, "pixelRatio", 1, "mobile", phone, "touch", false)));
        // axe-core takes its time over a long page on a busy machine.
        options.setScriptTimeout(Duration.ofMinutes(3));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.WARNING.getName()));
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow().toFile())
                        .build(),
                options));
    }

    void setOnline(boolean online) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", !online, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    WebElement find(String css) {
        return driver.findElement(By.cssSelector(css));
    }

    WebElement field(String label) {
        String labels = "//label" + saying(label);
        return driver.findElement(By.xpath("//*[@id = " + labels + "/@for] | " + labels + "/input"));
    }

    /** Presses the first visible button or link with these words, and waits for the others to show. */
    void press(String words, String awaited) {
        WebElement control = driver.findElement(By.xpath("(//button[not(@hidden)] | //a | //summary)" + saying(words)));
        // At the edge of the screen it could lie under a bar.
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", control);
        control.click();
        await("body", awaited);
    }

    void await(String css, String words) {
        new WebDriverWait(driver, Duration.ofMinutes(1), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .withMessage(() -> words + " in " + find(css).getText())
                .until(page -> find(css).getText().contains(words));
    }

    /** Every control has a name, nothing sticks out sideways, ids are unique, and the CSP blocked nothing. */
    void inspect() {
        for (WebElement control : driver.findElements(By.cssSelector("input, select, button"))) {
            if (control.isDisplayed()) {
                assertThat(control.getAccessibleName())
                        .as(control.getDomProperty("outerHTML"))
                        .isNotBlank();
            }
        }
        assertThat((Long) driver.executeScript(
                        "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as("pixels beyond the right edge")
                .isZero();
        assertThat((List<?>) driver.executeScript("return Array.from(document.querySelectorAll('[id]'), e => e.id)"))
                .doesNotHaveDuplicates();
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .allMatch(message -> message.contains("the server responded with a status of 4"));
    }

    /** Inspects the page, and fails on whatever axe-core finds serious or critical in it. */
    void assertAccessible() {
        inspect();
        // In the page itself: the other mode opens a blank tab, which takes the focus and sets off a page's saving.
        @SuppressWarnings("deprecation")
        Results results = new AxeBuilder().setLegacyMode(true).analyze(driver);
        assertThat(results.getErrorMessage()).isNull();
        assertThat(results.getPasses()).as("rules that passed").isNotEmpty();
        assertThat(results.getViolations().stream()
                        .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                        .map(rule -> rule.getId() + ": " + rule.getHelp() + " "
                                + rule.getNodes().stream()
                                        .limit(3)
                                        .map(CheckedNode::getHtml)
                                        .toList()))
                .as("what axe-core finds on " + driver.getTitle())
                .isEmpty();
    }

    /** Inspects the page and, with {@code -Dscreenshots=DIR}, saves what is seen from this element down. */
    void shoot(String name, String css) throws IOException {
        inspect();
        String folder = System.getProperty("screenshots", "");
        if (!folder.isEmpty()) {
            driver.executeScript(
                    "scrollBy(0, arguments[0].getBoundingClientRect().top - 8"
                            + " - (document.querySelector('.work .standing')?.offsetHeight ?? 0))",
                    find(css));
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static String saying(String words) {
        String quote = words.contains("'") ? "\"" : "'";
        return "[contains(., " + quote + words + quote + ")]";
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(names)
                        .flatMap(name -> Stream.of(name, name + ".exe").map(file -> Path.of(folder, file))))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
