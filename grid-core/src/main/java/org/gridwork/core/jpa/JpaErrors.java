package org.gridwork.core.jpa;

import jakarta.persistence.EntityExistsException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridwork.core.data.ChangeRefusedException;
import org.gridwork.core.store.DatabaseErrors;
import org.jspecify.annotations.Nullable;

/** Reads what a provider throws, in whatever a container has wrapped it. */
final class JpaErrors {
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
            return refusal("", "constraint", failure);
        } else if (!isProviders(failure)) {
            return failure;
        }
        Map<String, String> byColumn = new HashMap<>();
        Stream.concat(
                        fields.entity().parts().filter(part -> !part.isCollection()),
                        written.keySet().stream().flatMap(field -> fields.entity().find(field).stream()))
                .forEach(part -> byColumn.put(part.mapping().column().replaceAll("[\"`\\[\\]]", ""), part.path()));
        byColumn.remove("");
        return DatabaseErrors.ofWrite(failure, byColumn, written);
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
