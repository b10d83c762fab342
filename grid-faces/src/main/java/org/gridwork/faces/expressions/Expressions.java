package org.gridwork.faces.expressions;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.el.ValueReference;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.el.CompositeComponentExpressionHolder;
import java.util.Map;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.jspecify.annotations.Nullable;

/** What a value expression points at. */
@Internal
public final class Expressions {
    private static final Pattern EXPRESSION = Pattern.compile("[#$]\\{[^}]*}");
    private static final Pattern ENDS_IN_CALL = Pattern.compile("\\)\\s*}$");

    private Expressions() {}

    /** The object and its property, seen through composite components. Null for a bare name or a computed value. */
    public static @Nullable ValueReference target(@Nullable ValueExpression expression, ELContext context) {
        ValueReference target = expression == null ? null : reference(expression, context);
        if (target == null || target.getBase() == null) {
            return null;
        }
        return target.getBase() instanceof CompositeComponentExpressionHolder attributes
                ? target(attributes.getExpression(String.valueOf(target.getProperty())), context)
                : target;
    }

    /**
     * Tomcat's EL gives no reference for a path whose second step is a call, such as {@code p.getAddress().city}, and Mojarra
     * 2.3 gives none inside a composite component.
     */
    private static @Nullable ValueReference reference(ValueExpression expression, ELContext context) {
        ValueReference given = expression.getValueReference(context);
        return given == null
                        && !ENDS_IN_CALL
                                .matcher(String.valueOf(expression.getExpressionString()))
                                .find()
                ? new RouteTracer(context, null).lastStep(expression)
                : given;
    }

    /** Whether it is a parameter, header or cookie, which MyFaces calls writable. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isOfRequest(ValueReference target, ExternalContext request) {
        Object base = target.getBase();
        return base instanceof Map
                && (base == request.getRequestParameterMap()
                        || base == request.getRequestHeaderMap()
                        || base == request.getRequestCookieMap()
                        || base == request.getInitParameterMap());
    }

    /** Whether the expressions in a text use a variable. */
    public static boolean uses(String text, String var) {
        Pattern use = Pattern.compile("(?<![\\w.$])" + Pattern.quote(var) + "(?![\\w$:])");
        return EXPRESSION
                .matcher(text)
                .results()
                .anyMatch(found -> use.matcher(found.group().replaceAll("'[^']*'|\"[^\"]*\"", ""))
                        .find());
    }
}
