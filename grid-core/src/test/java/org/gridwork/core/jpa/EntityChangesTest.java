package org.gridwork.core.jpa;

import static java.util.Collections.singletonMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.Query;
import org.gridwork.core.filter.RowFilter;
import org.gridwork.core.jpa.Ledger.Account;
import org.gridwork.core.jpa.Ledger.Entry;
import org.gridwork.core.jpa.Ledger.Period;
import org.gridwork.core.jpa.Ledger.Spot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;

class EntityChangesTest extends PersistenceUnitTests {
    private JpaSource<Account> accounts;
    private long ann;

    @Override
    Class<?> model() {
        return Ledger.class;
    }

    @BeforeParameterizedClassInvocation(injectArguments = false)
    void addACheck() {
        database.execute("ALTER TABLE accounts ADD CONSTRAINT no_debt CHECK (credit_limit >= 0)");
    }

    @BeforeEach
    void openAnAccount() {
        Stream.of("entry_notes", "entries", "accounts", "periods")
                .forEach(table -> database.execute("DELETE FROM " + table));
        factory.getCache().evictAll();
        accounts = JpaSource.of(factory, Account.class);
        ann = accounts.insert(Map.of("name", "Ann", "opener", "Bo", "credit", 1))
                .getId();
    }

    private boolean change(Map<String, Object> changes) {
        return accounts.update(row(accounts, ann), changes);
    }

    private List<String> stored(String columns) {
        return database.rows("SELECT " + columns + " FROM accounts ORDER BY id");
    }

    @Test
    void aGenericIdAndAVersionWithoutAGetterServe() {
        Account read = row(accounts, ann);
        assertThat(accounts.schema().orElseThrow().typeOf("id")).contains(Long.class);
        assertThat(change(Map.of("name", "Anna"))).isTrue();
        assertThat(change(Map.of("name", "Anne"))).isTrue();
        assertThat(accounts.update(read, Map.of("name", "Late"))).isFalse();
        assertThat(stored("name")).containsExactly("Anne");
        assertThat(accounts.delete(row(accounts, ann))).isTrue();
    }

    @Test
    void whatTheProviderWouldNotStoreHasNoEditorAndIsRefused() {
        List<String> fields = List.of("id", "ver", "name", "opener", "state", "address.city", "origin.city");
        assertThat(fields.stream().filter(field -> accounts.takesValue(field, true)))
                .containsExactly("name", "opener", "address.city", "origin.city");
        assertThat(fields.stream().filter(field -> accounts.takesValue(field, false)))
                .containsExactly("name", "state", "address.city");
        assertThat(refusedAt(() -> change(Map.of("opener", "Cy", "name", "Anna"))))
                .isEqualTo("opener");
        assertThat(refusedAt(() -> change(Map.of("origin.city", "Hull")))).isEqualTo("origin.city");
        assertThat(refusedAt(() -> accounts.insert(Map.of("name", "Di", "state", "old"))))
                .isEqualTo("state");
        assertThat(stored("name, opener")).containsExactly("Ann Bo");
        assertThat(JpaSource.of(factory, Entry.class).takesValue("accountId", true))
                .isFalse();
    }

    @Test
    void callbacksAndDefaultsFillANewRow() {
        Account added = accounts.insert(Map.of("name", "Di"));
        assertThat(List.of(added.code, added.state)).containsExactly("A-Di", "new");
    }

    @Test
    void aRefusalNamesItsField() {
        accounts.insert(Map.of("name", "Di"));
        assertThat(refusedAt(() -> accounts.insert(Map.of("credit", 1)))).isEqualTo("name");
        assertThat(refusedAt(() -> change(singletonMap("code", null)))).isEqualTo("code");
        assertThat(refusedAt(() -> change(Map.of("name", "Di")))).isEqualTo("name");
        assertThat(refusedAt(() -> change(Map.of("credit", -1)))).isIn("credit", "");
        assertThat(refusedAt(() -> change(Map.of("credit", 1L << 40)))).isEqualTo("credit");
        assertThat(refusedAt(() -> change(Map.of("address.city", "Llanfairpwllgwyngyll", "name", "Anna"))))
                .isEqualTo("address.city");
        assertThat(refusedAt(() -> change(Map.of("balance", new BigDecimal("1e9"), "name", "Anna"))))
                .isEqualTo("balance");
        assertThat(refusedAt(() -> change(Map.of("balance", new BigDecimal("1.005")))))
                .isEqualTo("balance");
        assertThat(refusedAt(() -> accounts.insert(Map.of("name", "Ed", "balance", 0.001))))
                .isEqualTo("balance");
        assertThatThrownBy(() -> change(Map.of("credit", 1001)))
                .hasMessage("Credit: too generous")
                .extracting(refusal -> ((ChangeRefusedException) refusal).field())
                .isEqualTo("credit");
        assertThat(change(Map.of("balance", new BigDecimal("1.500")))).isTrue();
        assertThat(stored("name, credit_limit")).containsExactly("Ann 1", "Di null");
    }

    @Test
    void anEmbeddableOnTheWayIsMade() {
        assertThat(row(accounts, ann).address).isNull();
        assertThat(change(singletonMap("address.city", null))).isTrue();
        assertThat(change(Map.of("address.spot.north", 54))).isTrue();
        assertThat(change(Map.of("address.city", "Leeds", "address.spot.east", -2)))
                .isTrue();
        assertThat(accounts.insert(Map.of("name", "Di", "Address.City", "Hull", "origin.spot.east", 3)).origin.spot)
                .isEqualTo(new Spot(null, 3));
        assertThat(stored("city, north, east, first_east")).containsExactly("Leeds 54 -2 null", "Hull null null 3");
        assertThat(thereAndBack(accounts, by("address.spot.north")))
                .extracting(account -> account.name)
                .containsExactly("Di", "Ann", "Di");
    }

    @Test
    void attributesWithoutGettersAreKeysAndShowConflicts() {
        store(new Entry(1, "a", 3), new Entry(2, "b", null));
        JpaSource<Entry> entries = JpaSource.of(factory, Entry.class);
        assertThat(entries.update(row(entries, 2), Map.of("note", "paid", "account", row(accounts, ann))))
                .isTrue();
        assertThat(rows(entries, where("note = 'paid' AND account.name = 'ann'")))
                .hasSize(1);
        assertThat(entries.schema().orElseThrow().isComparable("weekday")).isFalse();
        for (String others : List.of("secret = 'c'", "weekday = 7", "account_id = NULL")) {
            Entry read = row(entries, 2);
            database.execute("UPDATE entries SET " + others);
            assertThat(entries.update(read, Map.of("title", "late"))).as(others).isFalse();
            assertThat(entries.update(row(entries, 2), Map.of("title", "again")))
                    .isTrue();
        }
        assertThat(database.rows("SELECT secret, weekday, title FROM entries WHERE id = 2"))
                .containsExactly("c 7 again");
    }

    @Test
    void propertiesServeAsFieldsDo() {
        JpaSource<Period> periods = JpaSource.of(factory, Period.class);
        Period added = periods.insert(Map.of("code", "Q1", "title", "Spring"));
        assertThat(periods.update(added, Map.of("title", "Winter"))).isTrue();
        assertThatThrownBy(() -> periods.update(row(periods, "Q1"), Map.of("title", "")))
                .hasMessage("A period needs a title");
        assertThat(refusedAt(() -> periods.insert(Map.of("title", "Never")))).isEqualTo("code");
        assertThat(refusedAt(() -> periods.insert(Map.of("code", "Q1")))).isIn("code", "");
        assertThat(database.rows("SELECT title FROM periods")).containsExactly("Winter");
    }

    @Test
    void aConditionBoundsEveryChange() {
        for (JpaSource<Account> bounded : List.of(
                accounts.where(RowFilter.parse("credit = 1")),
                accounts.where((account, builder) -> builder.equal(account.get("credit"), 1)))) {
            assertThat(refusedAt(() -> bounded.insert(Map.of("name", "Di", "credit", 2))))
                    .isIn("credit", "");
            assertThat(refusedAt(() -> bounded.insert(Map.of("name", "Di")))).isIn("credit", "");
            assertThat(refusedAt(() -> bounded.update(row(bounded, ann), Map.of("credit", 2))))
                    .isIn("credit", "");
            assertThat(bounded.delete(bounded.insert(Map.of("name", "Di", "credit", 1))))
                    .isTrue();
        }
        assertThat(stored("name, credit_limit")).containsExactly("Ann 1");
    }

    @Test
    void aChangeOutOfBoundsIsUndoneAloneInTheApplicationsTransaction() {
        inTransaction(manager -> {
            JpaSource<Account> bounded = JpaSource.of(manager, Account.class).where(RowFilter.parse("credit = 1"));
            bounded.insert(Map.of("name", "Cy", "credit", 1));
            Account read = row(bounded, ann);
            assertThat(refusedAt(() -> bounded.update(read, Map.of("credit", 2))))
                    .isEqualTo("credit");
            assertThat(read.credit).isEqualTo(1);
            assertThat(refusedAt(() -> bounded.insert(Map.of("name", "Di", "credit", 2))))
                    .isEqualTo("credit");
        });
        assertThat(stored("name, credit_limit")).containsExactly("Ann 1", "Cy 1");
        inTransaction(
                manager -> assertThat(manager.find(Account.class, ann).credit).isEqualTo(1));
    }

    @Test
    void theSharedCacheLearnsNothingThatWasUndone() {
        store(new Entry(1, "a", 3));
        inTransaction(manager -> {
            JpaSource<Entry> untitled = JpaSource.of(manager, Entry.class).where(RowFilter.parse("title IS NULL"));
            assertThat(refusedAt(() -> untitled.update(row(untitled, 1), Map.of("title", "some"))))
                    .isEqualTo("title");
        });
        inTransaction(manager -> assertThat(manager.find(Entry.class, 1).title).isNull());
    }

    @Test
    void anEntityManagerThatLivesOnGetsOverAConflictAndARefusal() {
        try (EntityManager manager = factory.createEntityManager()) {
            JpaSource<Account> managed = JpaSource.of(manager, Account.class);
            row(managed, ann);
            database.execute("UPDATE accounts SET ver = ver + 1, credit_limit = 5");
            Account read = row(managed, ann);
            assertThat(managed.update(read, Map.of("name", "Anna"))).isEqualTo(read.credit == 5);
            Account again = row(managed, ann);
            assertThat(refusedAt(() -> managed.update(again, Map.of("credit", -1))))
                    .isIn("credit", "");
            assertThat(again.credit).isEqualTo(5);
            assertThat(managed.update(row(managed, ann), Map.of("name", "Anne")))
                    .isTrue();
        }
        assertThat(stored("name, credit_limit")).containsExactly("Anne 5");
    }

    @Test
    void theSharedCacheHidesNobodysChange() {
        inTransaction(manager -> manager.find(Account.class, ann));
        Account read = row(accounts, ann);
        database.execute("UPDATE accounts SET ver = ver + 1, credit_limit = 5");
        assertThat(accounts.update(read, Map.of("name", "Anna"))).isFalse();
        assertThat(rows(accounts, Query.all()).get(0).credit).isEqualTo(5);
        assertThat(change(Map.of("name", "Anna"))).isTrue();
        inTransaction(
                manager -> assertThat(manager.find(Account.class, ann).name).isEqualTo("Anna"));
    }

    @Test
    void ofSeveralWhoChangeOneRowAtOnceOnlyOneSucceeds() {
        store(new Entry(1, "a", 3));
        JpaSource<Entry> entries = JpaSource.of(factory, Entry.class);
        List<Entry> read = Stream.generate(() -> row(entries, 1)).limit(4).toList();
        List<CompletableFuture<Boolean>> saves = IntStream.range(0, read.size())
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> entries.update(read.get(i), Map.of("title", "by " + i)),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(saves.stream().map(CompletableFuture::join)).containsOnlyOnce(true);
    }
}
