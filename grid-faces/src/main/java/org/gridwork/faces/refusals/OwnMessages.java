package org.gridwork.faces.refusals;

import java.io.FileNotFoundException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridwork.core.Internal;

/** Tells a message that the application wrote from those of the JDK and of libraries, which hold paths, SQL and class names. */
final class OwnMessages {
    /** What stands between a control and the application's code. */
    private static final Pattern PLUMBING = Pattern.compile(
            "(java|javax|jakarta|jdk|sun|com\\.sun|com\\.ibm\\.(ws|ejs)|io\\.(quarkus|undertow)|weblogic"
                    + "|org\\.(apache|eclipse|glassfish|hibernate|jboss|springframework|wildfly))\\..*");

    private OwnMessages() {}

    /** The outermost of a failure's causes that the application made with words of its own. */
    static Optional<String> in(List<Throwable> causes) {
        Optional<String> found = Optional.empty();
        List<String> foreign = new ArrayList<>();
        for (int i = causes.size() - 1; i >= 0; i--) {
            Throwable cause = causes.get(i);
            String message = Objects.toString(cause.getMessage(), "");
            if (cause instanceof SQLException) {
                return Optional.empty();
            } else if (!message.isBlank()
                    && speaksToPeople(cause)
                    && isMadeByApplication(cause)
                    && foreign.stream().noneMatch(message::contains)) {
                found = Optional.of(message);
            } else if (!message.isBlank() && found.filter(message::contains).isEmpty()) {
                foreign.add(message);
            }
            foreign.add(cause.getClass().getName());
        }
        return found;
    }

    /** By their classes' own contract, these messages are code, a path or an address. */
    private static boolean speaksToPeople(Throwable cause) {
        return !(cause instanceof NullPointerException
                || cause instanceof ClassCastException
                || cause instanceof FileSystemException
                || cause instanceof FileNotFoundException
                || cause.getClass().getPackageName().startsWith("java.net"));
    }

    /** The application is whatever shares a domain, such as com.example, with the first of its code that the control called. */
    private static boolean isMadeByApplication(Throwable cause) {
        List<String> callers = Arrays.stream(cause.getStackTrace())
                .map(StackTraceElement::getClassName)
                .takeWhile(name -> !isOurs(name))
                .toList();
        if (callers.size() == cause.getStackTrace().length) { // it has no trace, or was made on another thread
            return !PLUMBING.matcher(callers.isEmpty() ? cause.getClass().getName() : callers.get(0))
                    .matches();
        }
        return callers.stream()
                .filter(name -> !PLUMBING.matcher(name).matches())
                .reduce((inner, outer) -> outer)
                .filter(entry -> callers.get(0).startsWith(domainOf(entry))
                        && !PLUMBING.matcher(callers.get(0)).matches())
                .isPresent();
    }

    private static String domainOf(String className) {
        String[] parts = className.split("\\.", 3);
        return parts.length == 1
                ? ""
                : parts.length > 2 && parts[0].length() <= 3 ? parts[0] + "." + parts[1] + "." : parts[0] + ".";
    }

    private static boolean isOurs(String className) {
        try {
            return className.startsWith("org.gridwork.")
                    && Stream.of(OwnMessages.class, Internal.class)
                            .map(Class::getProtectionDomain)
                            .anyMatch(Class.forName(className, false, OwnMessages.class.getClassLoader())
                                    .getProtectionDomain()::equals);
        } catch (ClassNotFoundException ofTheApplication) {
            return false;
        }
    }
}
