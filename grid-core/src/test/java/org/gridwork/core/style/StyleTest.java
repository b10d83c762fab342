package org.gridwork.core.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StyleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BACK_COLOR       | rgb(1 2 3 / 50%)         | background-color:rgb(1 2 3 / 50%);
            FORE_COLOR       | #FFF                     | color:#FFF;
            BORDER_WIDTH     | 2                        | border-style:solid;border-width:2px;
            FONT_NAME        | Segoe UI, Arial, serif   | font-family:'Segoe UI',Arial,serif;
            FONT_SIZE        | X-Small                  | font-size:X-Small;
            FONT_BOLD        | False                    | font-weight:normal;
            HORIZONTAL_ALIGN | Right                    | text-align:right;
            VERTICAL_ALIGN   | NotSet                   | ``
            WIDTH            | 12.5%                    | width:12.5%;
            WRAP             | false                    | white-space:nowrap;
            STYLE_CLASS      | a md:b                   | ``
            """)
    void writesCss(StyleProperty property, String value, String css) {
        assertThat(Style.NONE.with(property, value).css()).isEqualTo(css);
    }

    @ParameterizedTest
    @EnumSource(names = "STYLE_CLASS", mode = EnumSource.Mode.EXCLUDE)
    void noValueBreaksOut(StyleProperty property) {
        for (String value : List.of(
                "red;position:fixed",
                "url(x)",
                "expression(x)",
                "1px\"",
                "a'b",
                "rgb(1);x:y(2)",
                "red/*",
                "a\\62",
                "a\nb",
                "red}")) {
            assertThatThrownBy(() -> Style.NONE.with(property, value)).as(value).hasMessageContaining("Valid choices");
        }
    }
}
