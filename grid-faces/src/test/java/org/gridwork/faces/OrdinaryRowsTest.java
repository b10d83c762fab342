package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.faces.model.ArrayDataModel;
import jakarta.faces.model.ListDataModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridwork.samples.server.FacesServer;
import org.gridwork.samples.testing.Visit;
import org.gridwork.samples.testing.WebRoot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values and rows that applications have, and that {@code h:dataTable} takes. */
class OrdinaryRowsTest extends PageTest {
    private static final String EDITABLE =
            "<g:dataGrid value='#{rows}' var='p' allowSorting='true' autoGenerateColumns='false' %s>%s"
                    + "<g:editCommandColumn/><g:buttonColumn text='Remove' action='#{shop.run(p)}'/></g:dataGrid>";

    public static class Line {
        Integer id;
        String name;
        Integer stock;
        Line parent;
        LineId key;

        Line(Integer id, String name, Integer stock) {
            this.id = id;
            this.name = name;
            this.stock = stock;
        }

        public Integer getId() {
            return id;
        }

        public LineId getKey() {
            return key;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Optional<Integer> getStock() {
            return Optional.ofNullable(stock);
        }

        public void setStock(Integer stock) {
            this.stock = stock;
        }

        public Optional<Line> getParent() {
            return Optional.ofNullable(parent);
        }

        // As generated for entities: all unsaved ones are equal.
        @Override
        public boolean equals(Object other) {
            return other instanceof Line line && Objects.equals(id, line.id);
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(id);
        }
    }

    public static class LineId {
        private final int order;
        private final String line;

        LineId(int order, String line) {
            this.order = order;
            this.line = line;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof LineId id && order == id.order && line.equals(id.line);
        }

        @Override
        public int hashCode() {
            return order;
        }
    }

    private <T> List<T> rows(List<T> rows) {
        List<T> list = new ArrayList<>(rows);
        publish("rows", list);
        shop.task = row -> list.removeIf(each -> each == row);
        return list;
    }

    @Test
    void optionalsAreShownSortedAndEditedAsWhatTheyHold() {
        List<Line> lines = rows(List.of(new Line(1, "a", 10), new Line(2, "b", 9), new Line(3, "c", null)));
        lines.get(1).parent = lines.get(0);
        Visit page = open(EDITABLE.formatted(
                        "dataKeyField='id'",
                        "<g:boundColumn dataField='name'/><g:boundColumn dataField='stock'/><g:boundColumn dataField='parent.stock' readOnly='true' headerText='Above'/>"))
                .click("Stock");

        assertThat(page.column(2)).containsExactly("", "9", "10");
        assertThat(page.column(3)).containsExactly("", "10", "");
        page.click("c", "Edit").fill("Stock", "1,200").click("Update");
        assertThat(lines.get(2).stock).isEqualTo(1200);
    }

    @Test
    void arraysAndListsHaveColumnsByIndex() {
        List<Object[]> arrays = rows(List.of(new Object[] {1, "Tea", 10}, new Object[] {2, "Jam", 9}));
        Visit page = open(EDITABLE.formatted(
                        "dataKeyField='0'",
                        "<g:boundColumn dataField='1' headerText='Name'/><g:boundColumn dataField='[2]' headerText='Stock'/>"))
                .click("Stock");
        assertThat(page.column(1)).containsExactly("Jam", "Tea");
        page.click("Tea", "Edit").fill("Stock", "12").click("Update");
        assertThat(arrays.get(0)).containsExactly(1, "Tea", 12);
        assertThat(open("<g:dataGrid value='#{rows}'/>").column(2)).containsExactly("Tea", "Jam");

        rows(List.of(List.of(1, "Tea"), List.of(2, "Jam")));
        assertThat(open("<g:dataGrid value='#{rows}'/>").column(2)).containsExactly("Tea", "Jam");
        assertMistake(EDITABLE.formatted("", "<g:boundColumn dataField='2'/>"), "dataField", "0, 1");
    }

    /** On a server of its own: h:dataTable asks for the JVM's one CDI container, which any server that stops takes away. */
    @Test
    void everyValueGivesTheRowsThatADataTableGives(@TempDir Path folder) throws IOException {
        WebRoot root = new WebRoot(folder).facesConfig("");
        root.page("values.xhtml", "", """
            <h:dataTable value='#{rows}' var='p'><h:column><b>#{p}</b></h:column></h:dataTable>
            <g:repeater value='#{rows}' var='p'><i>#{p}</i></g:repeater>""");
        try (FacesServer server = new FacesServer(folder, "", 0, Map.of())) {
            for (Object value : List.of(
                    new Line(1, "a", 1),
                    "text",
                    7,
                    new Integer[] {1, 2},
                    new TreeSet<>(Set.of("x", "y")),
                    new TreeMap<>(Map.of("k", 1, "l", 2)),
                    Map.of(),
                    new ArrayDataModel<>(new String[] {"p", "q"}))) {
                server.publish("rows", value);
                Visit page = Visit.open(server.uri().resolve("values.xhtml"));
                assertThat(page.texts("b").isEmpty()).isEqualTo(value.equals(Map.of()));
                assertThat(page.texts("i")).as("%s", value).isEqualTo(page.texts("b"));
            }
        }
    }

    @Test
    void aMapsEntriesAreRows() {
        publish("rows", new TreeMap<>(Map.of("k", 1, "l", 2)));
        assertThat(
                        open("<g:dataGrid value='#{rows}' dataKeyField='key' autoGenerateColumns='false'><g:boundColumn dataField='value'/></g:dataGrid>")
                                .column(1))
                .containsExactly("1", "2");
    }

    @Test
    void anIdClassIsAKey() {
        List<Line> lines = rows(List.of(new Line(1, "a", 1), new Line(2, "b", 1), new Line(3, "c", 1)));
        lines.forEach(line -> line.key = new LineId(7, line.name + "|"));
        Visit page = open(EDITABLE.formatted(
                "dataKeyField='key' itemCommandListener='#{shop.hear}'", "<g:boundColumn dataField='name'/>"));
        List<Object> keys = new ArrayList<>();
        shop.reaction = event -> keys.add(event.getKey());
        lines.remove(0);

        assertThat(page.click("b", "Remove").column(1)).containsExactly("c");
        assertThat(keys).containsExactly(new LineId(7, "b|"));
    }

    @Test
    void unsavedRowsAreEditedAndRemovedAndNeverTakenForEachOther() {
        for (Integer none : new Integer[] {null, 0}) {
            List<Line> lines = rows(List.of(
                    new Line(1, "saved", 1), new Line(none, "x", 1), new Line(none, "y", 1), new Line(none, "z", 1)));
            Visit page = open(EDITABLE.formatted("dataKeyField='id'", "<g:boundColumn dataField='name'/>"));
            lines.add(0, new Line(none, "w", 1));

            Visit after = page.click("y", "Remove");
            assertThat(after.column(1)).containsExactly("w", "saved", "x", "z");
            Visit editing = after.click("z", "Edit").fill("Name", "zz");
            Collections.reverse(lines);
            lines.get(0).id = 9;
            Visit toldOfItsId = editing.click("Update");
            assertThat(toldOfItsId.alerts()).singleElement().asString().contains("Someone else");
            toldOfItsId.click("Update");
            assertThat(lines).extracting(Line::getName).containsExactly("zz", "x", "saved", "w");
            assertThat(page.click("y", "Remove").alerts()).hasSize(1);
            assertThat(lines).hasSize(4);
        }
    }

    @Test
    void unsavedRowsCanBeTicked() {
        List<Line> lines = rows(List.of(new Line(1, "saved", 1), new Line(null, "x", 1), new Line(null, "y", 1)));
        List<Object> ticked = new ArrayList<>();
        shop.reaction = event -> ticked.addAll(((DataGrid) event.getComponent()).getSelectedRows());
        open(EDITABLE.formatted(
                        "dataKeyField='id' selectionMode='multiple' itemCommandListener='#{shop.hear}'",
                        "<g:boundColumn dataField='name'/>"))
                .tick("y", true)
                .click("Name");
        assertThat(ticked).singleElement().isSameAs(lines.get(2));
    }

    @Test
    void aDataModelFollowsTheRowInEveryPhase() {
        List<String> notes = new ArrayList<>(List.of("aa", "bb", "cc"));
        publish("notes", notes);
        publish("model", new ListDataModel<>(shop.products.subList(0, 3)));
        Visit page = open("""
            <g:dataGrid value='#{model}' var='p' dataKeyField='id' allowSorting='true' autoGenerateColumns='false'><g:boundColumn dataField='name'/>
            <g:templateColumn><h:inputText value='#{notes[model.rowIndex]}'/></g:templateColumn></g:dataGrid><h:commandButton value='Save'/>""");

        page = page.typeIn("Coffee", "zz").click("Save");
        assertThat(notes).containsExactly("aa", "zz", "cc");
        page = page.click("Name").typeIn("Milk", "yy").click("Save");
        assertThat(notes).containsExactly("aa", "zz", "yy");
        assertThat(page.all("tbody input").eachAttr("value")).containsExactly("zz", "yy", "aa");
    }
}
