package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.List;
import org.gridwork.samples.testing.Visit;
import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.Test;

/** Rows whose classes are not what a page's author would have written for a grid. */
class RowKindsTest extends PageTest {
    private static final String GRID =
            "<g:dataGrid value='#{pets}' dataKeyField='id' allowSorting='true'>%s<g:editCommandColumn/></g:dataGrid>";

    @Entity(name = "Pet")
    public static class Pet {
        @Id
        private int id;

        private String name;

        @ManyToOne(fetch = FetchType.LAZY)
        private Pet mother;

        protected Pet() {}

        Pet(int id, String name, Pet mother) {
            this.id = id;
            this.name = name;
            this.mother = mother;
        }

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Pet getMother() {
            return mother;
        }
    }

    private static class Hidden {
        private final int id;
        private String name;

        Hidden(int id, String name) {
            this.id = id;
            this.name = name;
        }

        public int getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }
    }

    private static final class Parrot extends Hidden {
        Parrot(int id, String name) {
            super(id, name);
        }

        public String getWord() {
            return "Hello";
        }
    }

    @Test
    void hibernatesProxiesAreRowsLikeAnyOther() {
        Pet mother = new Pet(1, "Wanda", null);
        try (EntityDatabase database =
                EntityDatabase.of(Pet.class, List.of(mother, new Pet(2, "Rex", mother), new Pet(3, "Ace", mother)))) {
            EntityManager store = database.store();
            List<Pet> pets = List.of(
                    store.getReference(Pet.class, 2), store.find(Pet.class, 3), store.getReference(Pet.class, 1));
            assertThat(pets.get(0)).isInstanceOf(HibernateProxy.class);
            publish("pets", pets);

            Visit page = open(
                    GRID.formatted("<g:boundColumn dataField='mother.name' headerText='Mother' readOnly='true'/>"));
            assertThat(page.headers()).containsExactly("Mother", "", "Id", "Name");
            Visit editing = page.click("Name").click("Rex", "Edit").fill("Name", "Zorro");
            pets.get(0).setName("Rexy");
            Visit refused = editing.click("Update");
            assertThat(refused.alerts()).singleElement().asString().contains("Someone else");
            page = refused.click("Update");
            assertThat(page.column(4)).containsExactly("Ace", "Wanda", "Zorro");
            assertThat(page.column(1)).containsExactly("Wanda", "", "Wanda");

            // The same row comes as a proxy in one request and as itself in the next.
            editing = page.click("Zorro", "Edit").fill("Name", "Zed");
            publish("pets", pets.stream().map(Hibernate::unproxy).toList());
            assertThat(editing.click("Update").column(4)).containsExactly("Ace", "Wanda", "Zed");
        }
    }

    @Test
    void classesNeedNotBePublicOrAlike() {
        publish("pets", List.of(new Hidden(1, "Rex"), new Parrot(2, "Polly"), new Hidden(3, "Ace") {}));
        Visit page = open(GRID.formatted("<g:boundColumn dataField='word'/>"))
                .click("Name")
                .click("Polly", "Edit")
                .fill("Name", "Zazu")
                .click("Update");
        assertThat(page.column(4)).containsExactly("Ace", "Rex", "Zazu");
        assertThat(page.click("Word").click("Word").column(1)).containsExactly("Hello", "", "");
    }
}
