package org.gridwork.faces;

import jakarta.el.ELException;
import jakarta.faces.FacesException;
import jakarta.faces.validator.ValidatorException;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.store.DatabaseErrors;

/**
 * Why a change was not made, as the user is told.
 *
 * @param field empty if it is not about one
 */
record Refusal(String field, String message) {
    private static final Logger LOG = Logger.getLogger(Refusal.class.getName());

    /** What a listener, setter or source threw. An author's mistake is thrown on, and any other failure is logged. */
    static Refusal of(Occurrence occurrence, RuntimeException failure) {
        List<Throwable> causes = DatabaseErrors.causes(failure).toList();
        for (Throwable cause : causes) {
            if (cause instanceof SettingException) {
                throw failure;
            } else if (cause instanceof ChangeRefusedException refused) {
                return new Refusal(refused.field(), refused.message(occurrence.captions()));
            } else if (cause instanceof SourceUnavailableException) {
                LOG.log(Level.WARNING, occurrence.control().settings().owner() + " cannot reach its data", failure);
                return new Refusal("", occurrence.captions().get("sourceDown"));
            } else if (cause instanceof ValidatorException invalid && invalid.getFacesMessage() != null) {
                return new Refusal("", invalid.getFacesMessage().getDetail());
            }
        }
        LOG.log(Level.WARNING, occurrence.control().settings().owner() + " could not change a row", failure);
        String message = causes.stream()
                .filter(cause ->
                        !(cause instanceof ELException || cause instanceof FacesException) || cause.getCause() == null)
                .findFirst()
                // A database's own words hold SQL, and the JVM's hold code.
                .filter(cause -> !(cause instanceof NullPointerException || cause instanceof ClassCastException)
                        && causes.stream().noneMatch(SQLException.class::isInstance))
                .map(Throwable::getMessage)
                .orElse("");
        return new Refusal("", (occurrence.captions().get("failed") + " " + message).strip());
    }
}
