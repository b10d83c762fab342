package org.gridwork.faces.guest;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.context.SessionScoped;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Three jars on a shelf, as a bean of each scope. */
public abstract class Pantry implements Serializable {
    private final List<Jar> jars = new ArrayList<>(List.of(new Jar(1, "Salt"), new Jar(2, "Rice"), new Jar(3, "Oats")));
    private String last = "";

    @Named("ofRequest")
    @RequestScoped
    public static class OfRequest extends Pantry {}

    @Named("ofView")
    @ViewScoped
    public static class OfView extends Pantry {}

    @Named("ofSession")
    @SessionScoped
    public static class OfSession extends Pantry {}

    public enum Lid {
        ON,
        OFF
    }

    public static class Jar implements Serializable {
        private final int id;
        private String name;

        Jar(int id, String name) {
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

        public Lid getLid() {
            return Lid.ON;
        }

        public LocalDate getFilled() {
            return LocalDate.of(2030, 1, id);
        }
    }

    public List<Jar> getJars() {
        return jars;
    }

    public String getLast() {
        return last;
    }

    public void remove(Jar jar) {
        last = jar.name;
        jars.remove(jar);
    }

    /** What a careless library would do. */
    public void leak() {
        System.getProperties().put(Pantry.class, Jar.class);
    }
}
