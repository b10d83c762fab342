package org.gridwork.samples.testing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;

/**
 * A mouse, a finger and a keyboard, as the system hands them to Chromium. They act on a place or on the focus, whatever is
 * there by then, and wait for nothing.
 */
public record Hand(Chromium browser) {
    private static final int ENTER = 13;
    private static final int ESCAPE = 27;

    /** The middle of an element, which is first scrolled into sight if it must be. */
    public Point at(WebElement element) {
        return point(browser.script("""
                arguments[0].scrollIntoView({block: "nearest", inline: "nearest"});
                const box = arguments[0].getBoundingClientRect();
                return [box.x + box.width / 2, box.y + box.height / 2];""", element));
    }

    /** The place that a script has given as x and y. */
    public static Point point(@Nullable Object coordinates) {
        List<?> both = (List<?>) Objects.requireNonNull(coordinates);
        return new Point(((Number) both.get(0)).intValue(), ((Number) both.get(1)).intValue());
    }

    public void move(Point to) {
        send("dispatchMouseEvent", Map.of("type", "mouseMoved", "x", to.x, "y", to.y));
    }

    public void click(Point at) {
        click(at, 1);
    }

    /** {@code count} is 2 for the second half of a double click. */
    public void click(Point at, int count) {
        press(at, count);
        release(at, count);
    }

    public void press(Point at, int count) {
        mouse("mousePressed", at, count);
    }

    public void release(Point at, int count) {
        mouse("mouseReleased", at, count);
    }

    private void mouse(String type, Point at, int count) {
        send("dispatchMouseEvent", Map.of("type", type, "x", at.x, "y", at.y, "button", "left", "clickCount", count));
    }

    public void tap(Point at) {
        send("dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", at.x, "y", at.y))));
        send("dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    public void type(String text) {
        text.chars().mapToObj(Character::toString).forEach(key -> key(key, key, 0, false));
    }

    public void enter() {
        key("Enter", "\r", ENTER, false);
    }

    /** What a held Enter sends after the first time. */
    public void repeatEnter() {
        key("Enter", "\r", ENTER, true);
    }

    public void escape() {
        key("Escape", "", ESCAPE, false);
    }

    private void key(String key, String text, int code, boolean repeats) {
        send(
                "dispatchKeyEvent",
                Map.of(
                        "type",
                        "keyDown",
                        "key",
                        key,
                        "text",
                        text,
                        "windowsVirtualKeyCode",
                        code,
                        "autoRepeat",
                        repeats));
    }

    private void send(String command, Map<String, Object> event) {
        browser.driver().executeCdpCommand("Input." + command, event);
    }
}
