package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column's width is exact, whatever it holds and however crowded the table is. */
class ColumnWidthTest extends GateTest {
    @ParameterizedTest
    @ValueSource(ints = {60, 300, 3_000})
    void inEveryStateOfTheGrid(int pixels) {

        shop.setText("long ".repeat(60) + "x".repeat(200));
        open(townGrid(
                "allowSorting='true' allowFiltering='true' selectionMode='multiple' editItemIndex='0' horizontalAlign='justify'",
                "<g:boundColumn dataField='stock' styleClass='sized' width='%d'/><g:templateColumn styleClass='sized' width='%<dpx'>#{shop.text}</g:templateColumn>"
                        .formatted(pixels)));
        assertThat(
                        browser.script(
                                "return [...new Set([...document.querySelectorAll('.sized')].map((cell) => cell.offsetWidth + '/' + (cell.scrollWidth > cell.offsetWidth && cell.outerHTML)))].join()"))
                .isEqualTo(pixels + "/false");
        assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }
}
