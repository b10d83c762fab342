package org.gridwork.core.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gridwork.core.data.KeyLookup;
import org.gridwork.core.data.Query;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.jpa.Catalogue.Bin;
import org.gridwork.core.jpa.Catalogue.Card;
import org.gridwork.core.jpa.Catalogue.Cash;
import org.gridwork.core.jpa.Catalogue.Duty;
import org.gridwork.core.jpa.Catalogue.Firm;
import org.gridwork.core.jpa.Catalogue.Land;
import org.gridwork.core.jpa.Catalogue.Maker;
import org.gridwork.core.jpa.Catalogue.Manual;
import org.gridwork.core.jpa.Catalogue.Offer;
import org.gridwork.core.jpa.Catalogue.Parcel;
import org.gridwork.core.jpa.Catalogue.Party;
import org.gridwork.core.jpa.Catalogue.Payment;
import org.gridwork.core.jpa.Catalogue.Product;
import org.gridwork.core.jpa.Catalogue.Review;
import org.gridwork.core.jpa.Catalogue.Slot;
import org.gridwork.core.jpa.Catalogue.Van;
import org.gridwork.core.jpa.Catalogue.Vehicle;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.key.KeyFields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;

class EntityMappingsTest extends PersistenceUnitTests {
    private static final int PRODUCTS = 12;

    @Override
    Class<?> model() {
        return Catalogue.class;
    }

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void stock() {
        inTransaction(manager -> {
            for (int id = 1; id <= PRODUCTS; id++) {
                List<Land> lands = List.of(land(id), land(100 + id), land(200 + id));
                lands.forEach(manager::persist);
                Product product = new Product();
                product.id = id;
                product.setMaker(new Maker(id, lands.get(0)));
                product.tags.addAll(Set.of("new", "no " + id));
                product.markets.add(lands.get(1));
                product.manual = new Manual();
                product.manual.product = product;
                Review review = new Review();
                review.id = id;
                review.product = product;
                review.land = lands.get(2);
                product.reviews.add(review);
                manager.persist(product.getMaker());
                manager.persist(product);
            }
        });
    }

    private static Land land(int id) {
        Land land = new Land();
        land.id = id;
        land.name = "land " + id;
        return land;
    }

    private <T> List<String> statementsFor(Class<T> type, int rows, String... fields) {
        factory.getCache().evictAll();
        JpaSource<T> source = JpaSource.of(factory, type).withoutCount();
        database.statements();
        for (T row : rows(source, Query.all().window(0, rows).reading(Set.of(fields)))) {
            Stream.of(fields)
                    .forEach(field -> assertThat(FieldPath.of(field).read(row)).isNotNull());
        }
        return database.statements();
    }

    private void assertNoStatementForEachRow(Class<?> type, String... fields) {
        assertThat(statementsFor(type, 10, fields)).hasSameSizeAs(statementsFor(type, 2, fields));
    }

    @Test
    void noRowTakesAStatementOfItsOwn() {
        assertNoStatementForEachRow(Maker.class, "name");
        assertNoStatementForEachRow(Product.class);
        assertNoStatementForEachRow(Product.class, "maker.name");
        if (provider == JpaProvider.HIBERNATE) { // EclipseLink has no batch for a loop beyond the entity itself
            assertNoStatementForEachRow(Review.class, "product.maker.land.name");
            assertNoStatementForEachRow(Manual.class, "product.id");
        }
    }

    @Test
    void theSharedCacheHidesNoChangeOfAnAssociation() {
        inTransaction(manager -> manager.find(Product.class, 1).getMaker().getLand());
        database.execute("UPDATE lands SET name = 'renamed' WHERE id IN (1, 101, 201)");
        Product product = row(JpaSource.of(factory, Product.class), 1);
        assertThat(List.of(
                        row(JpaSource.of(factory, Maker.class), 1).getLand(),
                        product.markets.iterator().next(),
                        product.reviews.get(0).land))
                .map(land -> land.name)
                .containsOnly("renamed");
    }

    @Test
    void anAssociationInAnEmbeddableIsJoined() {
        JpaSource<Parcel> parcels = JpaSource.of(factory, Parcel.class).withoutCount();
        parcels.insert(Map.of("id", 1, "route.goal", land(4)));
        parcels.insert(Map.of("id", 2, "route.goal", land(3)));
        parcels.insert(Map.of("id", 3));
        factory.getCache().evictAll();
        database.statements();
        assertThat(rows(parcels, Query.all()))
                .map(FieldPath.of("route.goal.id")::read)
                .containsExactly(4, 3, null);
        assertThat(database.statements()).hasSize(1);
        assertThat(thereAndBack(parcels, by("route.goal.name")))
                .map(parcel -> parcel.id)
                .containsExactly(3, 2, 1, 2, 3);
    }

    @Test
    void eagerCollectionsAreWholeAndDoNotMultiplyTheRows() {
        Query second = by("maker.land.id DESC").window(2, 2);
        assertThat(rows(JpaSource.of(factory, Product.class), second))
                .map(product -> product.tags.size() + " " + product.reviews.get(0).land.id)
                .containsExactly("2 210", "2 209");
    }

    /** Each row is reached both ways, found by its key, changed, and kept from a late change. */
    private <T> void assertPagesAndChanges(JpaSource<T> source, int size) {
        List<DataKey> keys =
                rows(source, by("name")).stream().map(source.keyFields()::keyOf).toList();
        assertThat(keys).hasSize(size).doesNotHaveDuplicates().doesNotContainNull();
        assertThat(thereAndBack(source, by("name")))
                .map(source.keyFields()::keyOf)
                .isEqualTo(mirrored(keys));
        Map<DataKey, T> found = source.find(new KeyLookup(source.keyFields(), Set.copyOf(keys), Query.all()));
        assertThat(found).containsOnlyKeys(keys);
        found.forEach((key, row) -> {
            assertThat(source.update(row, Map.of("name", "now " + key))).isTrue();
            assertThat(source.delete(row)).isFalse();
        });
        assertThat(rows(source, Query.all()))
                .allMatch(row -> ("now " + source.keyFields().keyOf(row))
                        .equals(FieldPath.of("name").read(row)));
    }

    private <T> JpaSource<T> filled(Class<T> type, String first, List<?> firsts, String second) {
        JpaSource<T> source = JpaSource.of(factory, type);
        deleteAll(type);
        for (Object value : firsts) {
            source.insert(Map.of(first, value, second, 2));
            source.insert(Map.of(first, value, second, 1));
        }
        return source;
    }

    @Test
    void everyKindOfKeyServes() {
        JpaSource<Land> lands = JpaSource.of(factory, Land.class);
        assertPagesAndChanges(filled(Bin.class, "id.shelf", List.of("b,(", "a"), "id.bay"), 4);
        assertPagesAndChanges(filled(Slot.class, "shelf", List.of("b", "a"), "bay"), 4);
        assertPagesAndChanges(filled(Offer.class, "id.landId", List.of(2, 1), "id.edition"), 4);
        assertPagesAndChanges(filled(Duty.class, "land", List.of(row(lands, 2), row(lands, 1)), "band"), 4);
        assertPagesAndChanges(JpaSource.of(factory, Manual.class), PRODUCTS);
        assertPagesAndChanges(JpaSource.of(factory, Product.class), PRODUCTS);
    }

    @Test
    void aGridMayNameAnEmbeddedIdAsItsKey() {
        for (JpaSource<?> source : List.of(
                filled(Bin.class, "id.shelf", List.of("b,(", "a"), "id.bay"),
                filled(Offer.class, "id.landId", List.of(2, 7), "id.edition"))) {
            KeyFields id = KeyFields.parse("id");
            for (Object row : rows(source, Query.all())) {
                DataKey key = DataKey.ofText(id.keyOf(row).text());
                assertThat(source.find(new KeyLookup(id, Set.of(key, DataKey.of("other")), Query.all())))
                        .containsOnlyKeys(key);
            }
        }
    }

    @Test
    void everyKindOfInheritanceServes() {
        Map<Class<?>, List<Class<?>>> families = Map.of(
                Payment.class, List.of(Card.class, Cash.class),
                Party.class, List.of(Firm.class, Party.class),
                Vehicle.class, List.of(Van.class, Vehicle.class));
        families.forEach((root, members) -> {
            for (int id : List.of(1, 2, 3, 4)) {
                JpaSource.of(factory, members.get(id % 2)).insert(Map.of("id", id));
            }
            assertPagesAndChanges(JpaSource.of(factory, members.get(0)), 2);
            deleteNames(JpaSource.of(factory, root));
            assertPagesAndChanges(JpaSource.of(factory, root), 4);
            assertSubclassesAttributeShowsAConflict(JpaSource.of(factory, root));
        });
        assertThatThrownBy(() -> JpaSource.of(factory, Payment.class).insert(Map.of("id", 9)))
                .hasMessageContaining("Payment is abstract");
    }

    private <T> void deleteNames(JpaSource<T> source) {
        rows(source, Query.all()).forEach(row -> source.update(row, Map.of("name", "none")));
    }

    private <T> void assertSubclassesAttributeShowsAConflict(JpaSource<T> source) {
        T read = row(source, 2);
        assertThat(source.update(row(source, 2), Map.of("detail", "changed"))).isTrue();
        assertThat(source.delete(read)).isFalse();
        assertThat(source.delete(row(source, 2))).isTrue();
        List<T> left = new ArrayList<>();
        source.forEach(Query.all(), left::add);
        assertThat(left).hasSize(3);
    }

    @Test
    void aRowThatOthersReferToIsNotDeleted() {
        JpaSource<Land> lands = JpaSource.of(factory, Land.class);
        assertThat(refusedAt(() -> lands.delete(row(lands, 1)))).isEmpty();
    }
}
