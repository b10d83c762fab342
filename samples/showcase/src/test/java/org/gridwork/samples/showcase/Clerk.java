package org.gridwork.samples.showcase;

import java.util.List;
import java.util.Random;
import org.gridwork.samples.testing.Chromium;
import org.gridwork.samples.testing.Hand;
import org.openqa.selenium.Point;

/** Works the order desk at random, in bursts, and does not wait for answers within one. */
final class Clerk {
    /** No two of these are the same letter to a filter that ignores accents. */
    private static final String LETTERS = "lrtby";

    private static final List<String> BUTTONS =
            List.of("Mark as shipped", "Mark as shipped", "Clear selection", "Clear", "Clear");

    private final Chromium browser;
    private final Hand hand;
    private final Random random;
    private int actions;

    Clerk(Chromium browser, long seed) {
        this.browser = browser;
        hand = new Hand(browser);
        random = new Random(seed);
    }

    int actions() {
        return actions;
    }

    void burst(Report screen) throws InterruptedException {
        browser.script("sessionStorage.agrees = arguments[0]", random.nextInt(4) > 0);
        for (int left = 1 + random.nextInt(5); left > 0; left--) {
            act(screen);
            pause();
        }
        if (random.nextInt(16) == 0) {
            actions++;
            browser.script("witness.back()");
        }
    }

    private void pause() throws InterruptedException {
        Thread.sleep(random.nextBoolean() ? 0 : random.nextInt(160));
    }

    private void act(Report screen) throws InterruptedException {
        if (random.nextInt(4) > 0 && click("input.gw-editor:is([aria-label=City], [aria-label=Customer])", "")) {
            edit();
            return;
        }
        switch (screen.rows().isEmpty() && random.nextBoolean() ? -1 : random.nextInt(16)) {
            case -1 -> click(".gw-toolbar > *", "Clear");
            case 0, 1, 2 -> click("[aria-label='Select row']", "");
            case 3, 4 -> click("[aria-label='Next page']", "");
            case 5 -> click(".gw-pager :is(a, button):not([aria-label^='100'])", "");
            case 6 -> click("[aria-label='Details'], [aria-label='Select page']", "");
            case 7 -> click(".gw-sort", "Order");
            case 8, 9 -> click(".gw-toolbar :is(a, button)", BUTTONS.get(random.nextInt(BUTTONS.size())));
            case 10 -> filter();
            default -> click(".gw-link", "Edit");
        }
    }

    private void edit() throws InterruptedException {
        type(1 + random.nextInt(3));
        switch (random.nextInt(8)) {
            case 0, 1, 2 -> enter();
            case 3, 4 -> click(".gw-link", "Update");
            case 5 -> click(".gw-link", "Cancel");
            case 6 -> escape();
            default -> pause();
        }
    }

    private void filter() throws InterruptedException {
        if (click("[aria-label='Filter City']", "")) {
            if (random.nextBoolean()) {
                escape();
            }
            type(1);
            enter();
        }
    }

    private void type(int letters) {
        actions++;
        random.ints(letters, 0, LETTERS.length()).forEach(index -> hand.type(LETTERS.substring(index, index + 1)));
    }

    private void escape() {
        actions++;
        hand.escape();
    }

    /** Sometimes it is held, and sometimes the clerk types on. */
    private void enter() throws InterruptedException {
        actions++;
        hand.enter();
        pause();
        if (random.nextInt(4) == 0) {
            hand.repeatEnter();
        } else if (random.nextInt(4) == 0) {
            type(1);
            hand.enter();
        }
    }

    /** Clicks or double-clicks one of these, if there is any. An empty caption stands for all. */
    private boolean click(String selector, String caption) throws InterruptedException {
        Object place = browser.script("return witness.aim(...arguments)", selector, caption, random.nextDouble());
        if (place == null) {
            return false;
        }
        actions++;
        Point at = Hand.point(place);
        hand.click(at);
        if (random.nextInt(4) == 0) {
            pause();
            hand.click(at, 2);
        }
        return true;
    }
}
