package org.gridwork.samples.testing;

import java.io.File;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The headless Chromium that is on the {@code PATH}. */
public final class Chromium implements AutoCloseable {
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    private Chromium(ChromeDriver driver) {
        this.driver = driver;
    }

    /** A new browser, which the caller closes. The test is skipped, or in CI failed, if there is none. */
    public static Chromium start(boolean javaScript) {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = onPath("chromedriver");
        Prerequisite.require(
                browser.isPresent() && driver.isPresent(), "chromium and chromedriver are not both on the PATH");
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments(
                        "--disable-background-networking", "--disable-component-update", "--window-size=1280,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // it does not start as root otherwise
        }
        if (!javaScript) {
            options.setExperimentalOption("prefs", Map.of("profile.managed_default_content_settings.javascript", 2));
        }
        return new Chromium(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options));
    }

    private static Optional<File> onPath(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.toString(System.getenv("PATH"), ""))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(URI uri) {
        driver.get(uri.toString());
    }

    public @Nullable Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    /** Runs a script in each page from now on, before the page's own. */
    public void inEveryPage(String code) {
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", code));
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The first visible button or link with this text or label. */
    public WebElement button(String caption) {
        return driver
                .findElements(By.xpath(
                        "//*[@type='submit' or self::a or self::summary][normalize-space()='%1$s' or @aria-label='%1$s' or @value='%1$s']"
                                .formatted(caption)))
                .stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button '" + caption + "'"));
    }

    /** Clicks that, and waits for the answer. */
    public void click(String caption) {
        load(() -> button(caption).click());
    }

    /** Does something that loads another page or updates a control, and waits for that. */
    public void load(Runnable action) {
        By replaced = By.cssSelector("html, .gw-default");
        List<WebElement> before = driver.findElements(replaced);
        action.run();
        until(() -> !driver.findElements(replaced).equals(before)
                && driver.findElements(By.cssSelector("[aria-busy]")).isEmpty()
                && "complete".equals(driver.executeScript("return document.readyState")));
    }

    /** Waits until no control has anything under way. */
    public void rest() {
        until(() -> Boolean.TRUE.equals(
                script("return document.readyState === 'complete' && !document.querySelector('[aria-busy]')")));
    }

    public void until(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(Long.getLong("browser.wait", 60)), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(ignored -> condition.getAsBoolean());
    }

    /** The errors in the console since this was last asked. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
