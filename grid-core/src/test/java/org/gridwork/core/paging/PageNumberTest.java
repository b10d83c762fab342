package org.gridwork.core.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageNumberTest {
    @Test
    void aNumberIsReadAsAnyLocaleWritesIt() {
        for (Locale locale : NumberFormat.getAvailableLocales()) {
            for (int page : new int[] {7, 1_234, 1_234_567}) {
                assertThat(PageNumber.indexOf(
                                NumberFormat.getIntegerInstance(locale).format(page), 2_000_000))
                        .as("%s", locale)
                        .hasValue(page - 1);
            }
        }
        assertThat(PageNumber.indexOf("\u200f \uff11\uff12\u00a0", 12)).hasValue(11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1", "1.5", "1,20", "1e2", "2 3", "Next", "5001", "99999999999999999999999"})
    void anythingElseNamesNoPage(String typed) {
        assertThat(PageNumber.indexOf(typed, 5_000)).isEmpty();
    }
}
