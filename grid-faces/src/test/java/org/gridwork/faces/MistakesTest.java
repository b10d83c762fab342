package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest extends PageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gridLines='dotted'              | gridLines           | none, horizontal, vertical, both
            pagerMode='#{"wheel"}'          | pagerMode           | nextPrev, numericPages
            allowSorting='yes'              | allowSorting        | true, false
            allowPaging='true' pageSize='0' | pageSize            | a whole number from 1
            currentPageIndex='-1'           | currentPageIndex    | a whole number from 0
            sortExpression='prise'          | sortExpression      | id, name, price, quantity
            sortExpression='name DOWN'      | sortExpression      | ASC, DESC
            allowpaging='true'              | allowpaging         | allowPaging, allowReorderingColumns, allowResizingColumns, allowSelectingAll, allowSorting
            itemCommandListener='onCommand' | itemCommandListener | a method
            """)
    void aMistakeInTheGridNamesTagAttributeAndChoices(String attributes, String attribute, String choices) {
        assertMistake(grid(attributes, ""), "g:dataGrid", ".xhtml ", "attribute " + attribute, choices);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boundColumn     | dataField='prise'                          | dataField            | id, name, price, quantity
            boundColumn     | dataField='class'                          | dataField            | id, name, price, quantity
            boundColumn     | headerText='No field'                      | dataField            | id, name, price, quantity
            boundColumn     | dataFeild='id'                             | dataFeild            | dataField, dataFormatString
            boundColumn     | dataField='price' dataFormatString='{0:c'  | dataFormatString     | {0:format}
            boundColumn     | dataField='price' dataFormatString='{0:Q}' | dataFormatString     | C, D, E
            boundColumn     | dataField='id' sortExpression='id, nmae'   | sortExpression       | id, name, price, quantity
            buttonColumn    | text='x' buttonType='round'                | buttonType           | linkButton, pushButton
            buttonColumn    | dataTextField='x'                          | dataTextField        | id, name
            hyperLinkColumn | dataNavigateUrlField='x'                   | dataNavigateUrlField | id, name
            """)
    void soDoesOneInAColumn(String tag, String attributes, String attribute, String choices) {
        assertMistake(
                grid("allowSorting='true'", "<g:" + tag + " " + attributes + "/>"),
                "g:" + tag,
                "attribute " + attribute,
                choices);
    }

    @Test
    void keysMustExistAndBeUniqueAndNotNull() {
        assertMistake(
                "<g:dataGrid value='#{shop.products}' dataKeyField='code'/>", "g:dataGrid", "dataKeyField", "id, name");
        assertMistake(
                "<g:dataGrid value='#{shop.products}' dataKeyField='price'/>",
                "g:dataGrid",
                "dataKeyField",
                "duplicate key '4.5'");
        assertMistake("<g:dataGrid value='#{[1, null]}' dataKeyField='!'/>", "g:dataGrid", "dataKeyField", "null key");
        assertMistake(
                "<g:dataGrid value='#{shop.products}' selectedKey='#{shop.key}'/>", "selectedKey", "set dataKeyField");
    }

    @Test
    void theValueMustHoldRowsWithSomethingToShow() {
        publish("tables", Map.of("a", List.of(new Object()), "b", List.of()));
        assertMistake("<g:dataGrid value='#{tables}'/>", "attribute dataMember", "a, b", "entrySet()");
        assertMistake("<g:dataGrid value='#{tables}' dataMember='c'/>", "attribute dataMember", "Valid choices: a, b");
        assertMistake(
                "<g:dataGrid value='#{tables}' dataMember='a'/>", "attribute autoGenerateColumns", "declared columns");
    }

    @Test
    void aMissingListenerMethodNamesTheSignatures() {
        Visit page = open(grid("allowSorting='true' sortCommandListener='#{shop.absent}'", ""));
        assertThatThrownBy(() -> page.click("Name"))
                .hasMessageContainingAll("g:dataGrid", "sortCommandListener", "takes SortCommandEvent");
    }

    @Test
    void aTagInTheWrongPlaceNamesBothTags() {
        assertMistake(grid("", "<h:column/>"), "g:dataGrid", "h:column cannot stand in it", "g:templateColumn");
        assertMistake(
                grid("", "<g:boundColumn dataField='id'><g:itemTemplate/></g:boundColumn>"),
                "g:boundColumn",
                "g:itemTemplate");
        assertMistake(
                grid("", "<g:templateColumn><g:itemTemplate/>stray</g:templateColumn>"), "g:templateColumn", "'stray'");
        assertMistake(
                grid("", "<g:templateColumn><f:facet name='heading'>x</f:facet></g:templateColumn>"),
                "f:facet 'heading'",
                "header, footer");
        assertMistake("<g:boundColumn dataField='id'/>", "g:boundColumn", "Valid parents: g:dataGrid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"allowPaging='true'|``", "allowSorting='true'|``", "``|<g:buttonColumn text='x'/>"})
    void commandsNeedAForm(String attributes, String columns) {
        assertThatThrownBy(() -> Visit.open(application.page("en", grid(attributes, columns))))
                .hasMessageContainingAll("g:dataGrid", "outside a form", "h:form");
    }
}
