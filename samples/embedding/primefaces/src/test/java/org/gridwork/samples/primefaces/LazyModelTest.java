package org.gridwork.samples.primefaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;
import org.primefaces.model.SortOrder;

/** PrimeFaces' {@code LazyDataModel} as a control's value, in the kinds that applications write. */
class LazyModelTest extends LazyFilterCases {
    @Test
    void aModelIsCalledAsItsOwnTableCallsIt() {
        CarModel model = new CarModel(cars) {
            @Override
            public void setRowCount(int count) {
                calls.add("setRowCount " + count);
                super.setRowCount(count);
            }

            @Override
            public void setPageSize(int size) {
                calls.add("setPageSize " + size);
                super.setPageSize(size);
            }

            @Override
            public void setWrappedData(Object rows) {
                calls.add("setWrappedData " + (rows == loaded));
                super.setWrappedData(rows);
            }
        };
        garage.model = () -> model;
        page("", "<p:dataTable value='#{garage.cars}' lazy='true' paginator='true' rows='5'><p:column/></p:dataTable>");
        List<String> byPrimeFaces = List.copyOf(model.calls);
        model.calls.clear();
        Visit page = open(model, FILTERED, COLUMNS);
        assertThat(model.calls).hasSize(5).isEqualTo(byPrimeFaces);
        assertThat(model.sortBy).isEmpty();
        assertThat(model.filterBy).isEmpty();
        assertThat(ids(page)).containsExactly(1, 2, 3, 4, 5);
        assertThat(page.one("nav").text()).contains("1–5 of 23");
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void browsingCostsOneCountAndOneLoad(boolean freshModel, boolean stateless) {
        List<CarModel> models = new CopyOnWriteArrayList<>(List.of(new CarModel.Keyed(cars)));
        garage.model = () -> {
            if (freshModel) {
                models.add(0, new CarModel.Keyed(cars));
            }
            return models.get(0);
        };
        Visit page = page("transient='" + stateless + "'", grid(FILTERED, COLUMNS));
        page = page.click("Next page").click("Seats");
        page = filter(page, "Brand", "a").click("Next page");
        assertThat(ids(page)).hasSize(5);
        assertThat(ids(filter(page, "Brand", "nothing").click("Seats"))).isEmpty();
        assertThat(models.stream().flatMap(model -> model.calls.stream()))
                .hasSize(14)
                .containsOnly("count", "load 0 5", "load 5 5");
    }

    @Test
    void theShownPageIsTheLastToBeLoadedBeforeItsCells() {
        CarModel model = new CarModel.Keyed(cars);
        Visit page = open(model, PAGED + "selectionMode='multiple' allowSelectingAll='true'", ID)
                .click("Last page");

        page.click("Select all 23");

        assertThat(model.calls).contains("load 0 20").last().isEqualTo("load 20 5");
    }

    @Test
    void aSortMetaIsNamedAsNoOrder() {
        server.publish("meta", SortMeta.builder().field("id").build());

        assertThatThrownBy(() -> open(new CarModel(cars), PAGED + "sortExpression='#{meta}'", ID))
                .isInstanceOf(Visit.ServerError.class);
        assertThat(String.join("\n", logged)).contains("sortExpression", "SortMeta is no order");
    }

    @Test
    void anOrderArrivesByFieldAndPriority() {
        CarModel model = new CarModel(cars) {
            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                order.values().forEach(meta -> garage.note(meta.getSortBy().getExpressionString()));
                return super.load(first, size, order, filters);
            }
        };
        Visit page = open(model, PAGED + "sortExpression='seats DESC, brand'", COLUMNS);
        assertThat(ids(page)).containsExactly(20, 6, 13, 5, 19);
        assertThat(model.sortBy).containsOnlyKeys("seats", "brand");
        assertThat(model.sortBy.values().stream().sorted().map(meta -> meta.getField() + " " + meta.getOrder()))
                .containsExactly("seats DESCENDING", "brand ASCENDING");
        assertThat(garage.notes).containsExactly("#{c.seats}", "#{c.brand}");
        assertThat(ids(page.click("Id").click("Id"))).startsWith(23, 22);
        assertThat(model.sortBy.get("id").getOrder()).isEqualTo(SortOrder.DESCENDING);
    }

    @Test
    void aModelMayCountAsItLoads() {
        CarModel model = new CarModel(cars) {
            @Override
            public int count(Map<String, FilterMeta> filters) {
                return 0;
            }

            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                setRowCount(super.count(filters));
                return super.load(recalculateFirst(first, size, getRowCount()), size, order, filters);
            }
        };
        Visit page = open(model, PAGED + "dataKeyField='id'", ID).click("Last page");
        assertThat(page.one("nav").text()).contains("21–23 of 23");
        cars.removeIf(car -> car.getId() > 12);
        page = page.click("Previous page");
        assertThat(ids(page)).containsExactly(11, 12);
        assertThat(page.one("nav").text()).contains("11–12 of 12");
    }

    @Test
    void noRowsPastTheCountAreAskedFor() {
        CarModel model = new CarModel(cars);
        assertThat(ids(open(model, PAGED + "currentPageIndex='40'", ID))).containsExactly(21, 22, 23);
        assertThat(model.calls).containsExactly("count", "count", "load 20 5");
    }

    private static LazyDataModel<Car> uncounted(BiFunction<Integer, Integer, List<Car>> load) {
        return new LazyDataModel<>() {
            @Override
            public int count(Map<String, FilterMeta> filters) {
                return 0;
            }

            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                return load.apply(first, size);
            }
        };
    }

    @Test
    void aModelMayNeverCountOrIgnoreTheWindowOrGiveNull() {
        Object paging =
                uncounted((first, size) -> cars.stream().skip(first).limit(size).toList());
        assertThat(ids(open(paging, PAGED, ID).click("Next page"))).containsExactly(6, 7, 8, 9, 10);
        assertThat(ids(open(paging, "", ID))).hasSize(23);

        List<Car> many = Car.first(1_200);
        Object whole = uncounted((first, size) -> many);
        assertThat(ids(open(whole, PAGED, ID).click("Next page"))).containsExactly(6, 7, 8, 9, 10);
        assertThat(ids(open(whole, "", ID))).hasSize(1_200).doesNotHaveDuplicates();

        assertThat(open(uncounted((first, size) -> null), FILTERED + "emptyText='None'", BRAND)
                        .one("form")
                        .text())
                .contains("None");
    }

    @Test
    void aProxyOfABeanWorks() {
        Visit page = page(
                "",
                "<g:dataGrid value='#{numbersBean}' var='r'" + FILTERED + ">"
                        + "<g:buttonColumn text='Take' action='#{garage.note(r.n)}'/></g:dataGrid>");
        page = page.click("Next page").click("7", "Take");
        assertThat(garage.notes).containsExactly(7);
        assertThat(filter(page, "N", "12").column(2)).containsExactly("12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void aCommandReachesItsRowWhereverThatHasMovedOrNone(String kind) {
        CarModel model = ofKind(kind);
        Visit page = open(model, PAGED + keyOf(kind), TAKE).click("Next page");
        for (int inserted : List.of(0, 1, 5, 2_500)) {
            cars.addAll(
                    0,
                    IntStream.range(0, inserted)
                            .mapToObj(i -> new Car(10_000 * inserted + i))
                            .toList());
            assertThat(page.click("7", "Take").alerts()).isEmpty();
            cars.removeIf(car -> car.getId() > 23);
            page = Visit.open(page.uri()).click("Next page");
        }
        assertThat(garage.notes).containsExactly(7, 7, 7, 7);
        cars.remove(stored(7));
        assertThat(page.click("7", "Take").alerts()).containsExactly("That row no longer exists, so nothing was done.");
        assertThat(garage.notes).hasSize(4);
    }

    @Test
    void aCommandCostsItsPageEvenIfItsRowHasMovedOrGone() {
        cars.addAll(Car.first(5_000).subList(23, 5_000));
        CarModel model = new CarModel.Keyed(cars);
        Visit page = open(model, PAGED + "itemCommandListener='#{garage.noteKey}'", TAKE);
        model.calls.clear();
        page = page.click("2", "Take");
        assertThat(model.calls).containsExactly("count", "load 0 5", "count", "load 0 5");
        assertThat(garage.notes).containsExactly("car#2", 2);

        cars.add(cars.remove(1));
        model.calls.clear();
        page = page.click("2", "Take");
        assertThat(model.calls).containsExactly("count", "load 0 5", "row car#2", "count", "load 0 5");

        cars.remove(0);
        model.calls.clear();
        page.click("1", "Take");
        assertThat(model.calls)
                .containsExactly("count", "load 0 5", "row car#1", "load 5 5", "row car#3", "count", "load 0 5");
    }

    @Test
    void aModelThatAnswersWithAnotherRowGetsNoCommandForIt() {
        CarModel model = new CarModel.Keyed(cars) {
            @Override
            public Car getRowData(String key) {
                return cars.get(0);
            }
        };
        Visit page = open(model, PAGED, TAKE);
        cars.remove(1);
        assertThat(page.click("2", "Take").alerts()).hasSize(1);
        assertThat(garage.notes).isEmpty();
    }

    @Test
    void theModelStandsAtTheRow() {
        Visit page = open(new CarModel.Keyed(cars), PAGED, """
                <g:templateColumn>#{garage.cars.rowData.id}</g:templateColumn>
                <g:buttonColumn text='Take' action='#{garage.note(garage.cars.rowData.id)}'/>""").click("Next page");
        assertThat(ids(page)).containsExactly(6, 7, 8, 9, 10);
        page = page.click("8", "Take");
        cars.add(cars.remove(6));
        page.click("7", "Take");
        assertThat(garage.notes).containsExactly(8, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void aSelectionOutlastsPagesAndFiltersButNotItsRows(String kind) {
        Visit page = open(
                ofKind(kind),
                FILTERED + keyOf(kind) + "selectionMode='multiple' itemCommandListener='#{garage.noteSelection}'",
                BRAND + "<g:toolbarTemplate><g:button commandName='Ship'/></g:toolbarTemplate>");
        page = page.tick("1", true).tick("3", true).click("Last page").tick("23", true);
        page = filter(page, "Search", "saab");
        cars.remove(stored(3));
        page = page.click("Ship");
        assertThat(garage.notes).containsExactlyInAnyOrder(1, 23);
        assertThat(page.one("form").text()).contains("2 selected");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keyed", "remembering", "keyless"})
    void listenersSaveAndDeleteAndNobodysChangeIsOverwritten(String kind) {
        Visit page = open(
                ofKind(kind),
                PAGED + keyOf(kind)
                        + "updateCommandListener='#{garage.save}' deleteCommandListener='#{garage.remove(c)}'",
                BRAND + """
                <g:editCommandColumn/><g:buttonColumn commandName='Delete' text='Delete'/>
                <g:detailTemplate><p>#{c.seats} seats</p></g:detailTemplate>""");
        page = page.click("2", "Edit").typeIn("2", "Lotus").click("2", "Update");
        assertThat(stored(2).getBrand()).isEqualTo("Lotus");

        page = page.click("3", "Edit");
        stored(3).setBrand("Theirs");
        page = page.typeIn("3", "Mine").click("3", "Update");
        assertThat(page.alerts()).anyMatch(alert -> alert.startsWith("Someone else has changed"));
        assertThat(stored(3).getBrand()).isEqualTo("Theirs");

        page = page.click("Cancel").click("4", "Delete").click("5", "Details");
        assertThat(cars).hasSize(22).noneMatch(car -> car.getId() == 4);
        assertThat(page.texts("td > p")).containsExactly("7 seats");
    }

    @ParameterizedTest
    @ValueSource(ints = {1_000, 300})
    void totalsAndExportsReadAllFilteredRowsInBatches(int mostAtOnce) {
        cars.addAll(Car.first(6_000).subList(23, 6_000));
        CarModel model = new CarModel(cars) {
            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                return super.load(first, Math.min(size, mostAtOnce), order, filters);
            }
        };
        Visit page = open(
                model,
                FILTERED + "exportFormats='csv' sortExpression='id DESC'",
                "<g:boundColumn dataField='id' aggregate='count'/><g:boundColumn dataField='brand'/>");
        page = filter(page, "Search", "audi");
        assertThat(page.one("tfoot").text()).containsPattern("2,?400");
        assertThat(model.getWrappedData()).hasSize(5);
        assertThat(model.getPageSize()).isEqualTo(5);
        assertThat(page.click("Export CSV").html().lines().skip(1).toList())
                .hasSize(2_400)
                .doesNotHaveDuplicates()
                .startsWith("6000,\"Audi\"", "5999,\"Audi Sport\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "limited", "uncounted"})
    void selectingAllStreamsTheRowsOfTheSearchAlsoInALaterRequest(String kind) {
        cars.addAll(Car.first(6_000).subList(23, 6_000));
        CarModel model = new CarModel.Keyed(cars) {
            @Override
            public int count(Map<String, FilterMeta> filters) {
                return kind.equals("uncounted") ? 0 : super.count(filters);
            }

            @Override
            public List<Car> load(int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> filters) {
                return super.load(first, kind.equals("limited") ? Math.min(size, 300) : size, order, filters);
            }
        };
        Visit page = open(
                model,
                FILTERED
                        + "selectionMode='multiple' allowSelectingAll='true' itemCommandListener='#{garage.keepSelection}'",
                BRAND + "<g:toolbarTemplate><g:button commandName='Ship'/></g:toolbarTemplate>");
        page = filter(page, "Search", "audi").click(kind.equals("uncounted") ? "Select all rows" : "Select all 2,400");
        assertThat(model.getWrappedData()).hasSize(5);
        assertThat(model.calls).noneMatch(call -> call.matches("load \\d+ \\d{3,}"));
        page.tick("5", false).click("Ship");
        page("", "#{garage.noteKept()}");
        assertThat(garage.notes)
                .isEqualTo(cars.stream()
                        .filter(car -> car.getBrand().startsWith("Audi") && car.getId() != 5)
                        .map(Car::getId)
                        .toList());
    }

    @Test
    void boundRowsAreSelectedByTheirKeys() {
        garage.setChosen(List.of(new Car(2), new Car(22)));
        Visit page =
                open(new CarModel.Keyed(cars), PAGED + "selectionMode='multiple' selectedRows='#{garage.chosen}'", ID);
        assertThat(page.texts("tr.gw-selected")).containsExactly("2");
        page.tick("3", true).click("Next page");
        assertThat(garage.getChosen()).extracting(Car::getId).containsExactlyInAnyOrder(2, 3, 22);
    }

    @Test
    void aSelectionOfRowsWithoutKeysIsAClearError() {
        garage.setChosen(List.of(new Car(2)));
        assertThatThrownBy(() -> open(
                        new CarModel(cars), PAGED + "selectionMode='multiple' selectedRows='#{garage.chosen}'", ID))
                .isInstanceOf(Visit.ServerError.class);
        assertThat(String.join("\n", logged)).contains("dataKeyField");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataList", "repeater"})
    void aListAndARepeaterPageThroughAModel(String tag) {
        CarModel model = new CarModel.Keyed(cars);
        garage.model = () -> model;
        Visit page = page(
                "",
                "<g:%s value='#{garage.cars}' var='c' allowPaging='true' pageSize='2'><b>#{c.id}</b></g:%1$s>"
                        .formatted(tag));
        assertThat(page.click("Next page").texts("b")).containsExactly("3", "4");
    }

    @Test
    void underCustomPagingTheApplicationLoadsTheModel() {
        CarModel model = new CarModel(cars);
        String custom = PAGED + "allowCustomPaging='true' virtualItemCount='23'";
        assertThatThrownBy(() -> open(model, custom, ID)).isInstanceOf(Visit.ServerError.class);
        assertThat(String.join("\n", logged)).contains("g:dataGrid", "LazyDataModel", "allowCustomPaging");

        model.setRowCount(23);
        model.setPageSize(5);
        model.setWrappedData(cars.subList(5, 10));
        assertThat(ids(open(model, custom, ID))).containsExactly(6, 7, 8, 9, 10);
        assertThat(model.calls).isEmpty();
    }
}
