package org.gridwork.core.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $1.50        | 1.499    | true
            EUR 1.234,50 | 1234.5   | true
            (1,234)      | -1234    | true
            -$3          | -3       | true
            12.5 %       | 0.125    | true
            7 days       | 7        | true
            $1.50        | 150      | false
            ****5678     | 12345678 | false
            INV-00042    | 42       | false
            1:30         | 90       | false
            P1           | 1        | false
            2 kB         | 2048     | false
            """)
    void aTextShowsItsNumberOrSomethingElse(String text, BigDecimal value, boolean shown) {
        assertThat(ShownNumber.isIn(text, value)).isEqualTo(shown);
    }
}
