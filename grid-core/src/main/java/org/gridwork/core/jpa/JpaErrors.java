package org.gridwork.core.jpa;

import jakarta.persistence.EntityExistsException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.caption.Headings;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.field.FieldPath;
import org.gridwork.core.store.DatabaseErrors;
import org.jspecify.annotations.Nullable;

/** Reads what a provider throws, in whatever a container has wrapped it. */
final class JpaErrors {
    private static final Pattern FITTING_LENGTH = Pattern.compile("character(?: varying)?\\((\\d{1,9})\\)$");
    private static final Pattern FITTING_DIGITS = Pattern.compile("10\\^(\\d{1,4})");

    private JpaErrors() {}

    private static boolean has(Throwable failure, Class<? extends Throwable> cause) {
        return DatabaseErrors.causes(failure).anyMatch(cause::isInstance);
    }

    private static boolean isFrom(Throwable failure, String names) {
        return DatabaseErrors.causes(failure)
                .anyMatch(cause -> cause.getClass().getName().startsWith(names));
    }

    private static boolean isProviders(Throwable failure) {
        return has(failure, PersistenceException.class) || has(failure, SQLException.class);
    }

    static boolean isOfDoomedTransaction(Throwable failure) {
        return isFrom(failure, "jakarta.transaction.RollbackException");
    }

    static RuntimeException ofRead(RuntimeException failure, boolean filtered) {
        return isProviders(failure) ? DatabaseErrors.ofRead(failure, filtered) : failure;
    }

    static RuntimeException ofWrite(
            RuntimeException failure, EntityFields fields, Map<String, @Nullable Object> written) {
        Optional<ChangeRefusedException> refusal = DatabaseErrors.causes(failure)
                .filter(ChangeRefusedException.class::isInstance)
                .map(ChangeRefusedException.class::cast)
                .findFirst();
        if (refusal.isPresent()) {
            return refusal.get();
        } else if (has(failure, OptimisticLockException.class)) {
            return refusal("", "changedMeanwhile", failure);
        } else if (has(failure, EntityExistsException.class) && !has(failure, SQLException.class)) {
            return refusal("", "duplicate", failure);
        } else if (isFrom(failure, "jakarta.validation.")) {
            return violation(failure).orElseGet(() -> refusal("", "constraint", failure));
        } else if (!isProviders(failure)) {
            return failure;
        }
        Map<String, String> byColumn = new HashMap<>();
        Stream.concat(
                        fields.entity().parts().filter(part -> !part.isCollection()),
                        written.keySet().stream().flatMap(field -> fields.entity().find(field).stream()))
                .forEach(part -> byColumn.put(part.mapping().column().replaceAll("[\"`\\[\\]]", ""), part.path()));
        byColumn.remove("");
        // A delete is no field's fault.
        return DatabaseErrors.ofWrite(failure, written.isEmpty() ? Map.of() : byColumn, suspects(failure, written));
    }

    /** PostgreSQL does not say which text is too long or which number too large, only what would have fitted. */
    private static Map<String, @Nullable Object> suspects(Throwable failure, Map<String, @Nullable Object> written) {
        Map<String, @Nullable Object> suspects = new HashMap<>(written);
        String words = DatabaseErrors.causes(failure)
                .map(Throwable::getMessage)
                .map(String::valueOf)
                .reduce("", (outer, inner) -> inner);
        Matcher length = FITTING_LENGTH.matcher(words);
        Matcher digits = FITTING_DIGITS.matcher(words);
        if (DatabaseErrors.hasState(failure, "22001")) {
            int fits = length.find() ? Integer.parseInt(length.group(1)) : 0;
            suspects.values().removeIf(value -> !(value instanceof String text && text.length() > fits));
        } else if (DatabaseErrors.hasState(failure, "22003")) {
            double limit = digits.find() ? Math.pow(10, Integer.parseInt(digits.group(1))) : 0;
            suspects.values()
                    .removeIf(value -> !(value instanceof Number number && Math.abs(number.doubleValue()) + 1 > limit));
        }
        return suspects;
    }

    /** The first of Bean Validation's own messages. It is no dependency, so it is read by its getters. */
    private static Optional<RuntimeException> violation(Throwable failure) {
        return DatabaseErrors.causes(failure)
                .filter(cause -> cause.getClass().getName().equals("jakarta.validation.ConstraintViolationException"))
                .map(FieldPath.of("constraintViolations")::read)
                .flatMap(all -> all instanceof Set<?> violations ? violations.stream() : Stream.empty())
                .map(violation -> {
                    String field = String.valueOf(FieldPath.of("propertyPath").read(violation));
                    String message = String.valueOf(FieldPath.of("message").read(violation));
                    return new ChangeRefusedException(
                            field, field.isEmpty() ? message : Headings.of(field) + ": " + message);
                })
                .<RuntimeException>map(refusal -> (RuntimeException) refusal.initCause(failure))
                .min(Comparator.comparing(RuntimeException::toString));
    }

    /** A provider may refuse a null itself, after the entity's callbacks have had their chance to fill it. */
    static Optional<RuntimeException> missingValue(RuntimeException failure, AttributePath type, Object entity) {
        boolean aboutNull = !has(failure, SQLException.class)
                && (isFrom(failure, "org.hibernate.PropertyValueException")
                        || isFrom(failure, "org.hibernate.id.IdentifierGenerationException")
                        || isFrom(failure, "org.eclipse.persistence.exceptions.ValidationException"));
        return type.parts()
                .filter(part -> aboutNull && !part.isCollection() && !part.isVersion() && !part.isGeneratedKey())
                .filter(part -> (part.isInKey() || !part.isOptional()) && part.read(entity) == null)
                .filter(part -> part.parent().isRoot()
                        || part.isInKey()
                        || part.parent().read(entity) != null)
                .filter(part -> !part.isEmbedded() && part.mapping().insertable())
                .findFirst()
                .map(part -> refusal(part.path(), "required", failure));
    }

    private static RuntimeException refusal(String field, String caption, Throwable cause) {
        ChangeRefusedException refusal = ChangeRefusedException.captioned(field, caption, "");
        refusal.initCause(cause);
        return refusal;
    }
}
