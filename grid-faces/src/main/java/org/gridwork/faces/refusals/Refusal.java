package org.gridwork.faces.refusals;

import jakarta.faces.validator.ValidatorException;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.caption.Captions;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.data.SourceUnavailableException;
import org.gridwork.core.setting.SettingException;
import org.gridwork.core.setting.Settings;
import org.gridwork.core.store.DatabaseErrors;

/**
 * Why a change was not made, as the user is told.
 *
 * @param field empty if it is not about one
 */
@Internal
public record Refusal(String field, String message) {
    private static final Logger LOG = Logger.getLogger("org.gridwork.faces.Refusal");

    /** A constraint's message is about a field only if it is one of these; a getter such as {@code isValid} means nothing to users. */
    public static Refusal of(BeanValidation.Violation violation, Set<String> fields) {
        String field = violation.path().matches("[\\w.]+")
                        && !violation.path().matches(".*\\barg\\d.*")
                        && fields.contains(violation.path())
                ? violation.path()
                : "";
        return new Refusal(
                field, field.isEmpty() ? violation.message() : Headings.of(field) + ": " + violation.message());
    }

    /** What a listener, setter or source threw. An author's mistake is thrown on, and any other failure is logged. */
    public static Refusal of(RuntimeException failure, Settings control, Captions captions) {
        List<Throwable> causes = DatabaseErrors.causes(failure).toList();
        for (Throwable cause : causes) {
            if (cause instanceof SettingException) {
                throw failure;
            } else if (cause instanceof ChangeRefusedException refused) {
                return new Refusal(refused.field(), refused.message(captions));
            } else if (cause instanceof SourceUnavailableException) {
                LOG.log(Level.WARNING, control.owner() + " cannot reach its data", failure);
                return new Refusal("", captions.get("sourceDown"));
            } else if (cause instanceof ValidatorException invalid && invalid.getFacesMessage() != null) {
                return new Refusal("", invalid.getFacesMessage().getDetail());
            } else if (!BeanValidation.in(cause).isEmpty()) {
                List<Refusal> all = BeanValidation.in(cause).stream()
                        .map(each -> of(each, Set.of(each.path())))
                        .toList();
                return all.size() == 1
                        ? all.get(0)
                        : new Refusal("", all.stream().map(Refusal::message).collect(Collectors.joining("; ")));
            }
        }
        LOG.log(Level.WARNING, control.owner() + " could not change a row", failure);
        String message = OwnMessages.in(causes).orElse("");
        return new Refusal("", (captions.get("failed") + " " + message).strip());
    }
}
