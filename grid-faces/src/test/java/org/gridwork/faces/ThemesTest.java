package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A control takes the colours of the theme around it. The PrimeFaces checks try a real one. */
class ThemesTest extends LineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --x: 0                                                       | rgb(26, 95, 208) | rgba(128, 138, 150, 0.32)
            --bs-link-color: #102030; --bs-border-color: #405060         | rgb(16, 32, 48)  | rgb(64, 80, 96)
            --primary-color: #010203; --surface-border: #040506          | rgb(1, 2, 3)     | rgb(4, 5, 6)
            --primary-color: #010203; --gw-accent: red; --gw-line: blue  | rgb(255, 0, 0)   | rgb(0, 0, 255)
            """)
    void itsOwnPropertiesWinOverATheme(String properties, String accent, String line) {
        open("<div style='" + properties + "'>" + townGrid("pagerMode='numericPages'", "")
                + "<g:repeater value='#{towns}' allowPaging='true' pagerMode='numericPages'>x</g:repeater></div>");

        assertThat(
                        browser.script(
                                "return [...document.querySelectorAll('.gw-pager [aria-current]')].map((page) => getComputedStyle(page).backgroundColor)"))
                .isEqualTo(List.of(accent, accent));
        assertThat(browser.script("return getComputedStyle(document.querySelector('.city')).borderTopColor"))
                .isEqualTo(line);
    }

    @Test
    void linesAndCornersOutlastAResetOfElements() {
        open(
                "<style>tbody, tr, td, th { border-color: inherit; border-style: solid; border-width: 0; } button { border-radius: 0; }</style>"
                        + townGrid("", ""));

        assertThat(browser.find(".city").getCssValue("border-top")).isEqualTo("1px solid rgba(128, 138, 150, 0.32)");
        assertThat(browser.button("Next page").getCssValue("border-radius")).isNotEqualTo("0px");
    }
}
