package org.gridwork.faces.html;

import jakarta.faces.application.Resource;
import jakarta.faces.context.FacesContext;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.gridwork.core.Internal;

/** Tells the main script which features' scripts a control uses. It loads each once for the page. */
@Internal
public final class Scripts {
    /** Stands on the control's element; where it has none, on its default button or on any element beside its pager. */
    public static final String ATTRIBUTE = "data-gw-scripts";

    /** Ends a name that stands for a stylesheet alone. */
    public static final String STYLESHEET = ".css";

    private static final String LIBRARY = "gridwork";
    private static final String KEY = "org.gridwork.scripts:";
    private static final String LINKED = "org.gridwork.linked:";

    /** The browser's own picker for a date, beside a field from {@code InputAids}. */
    public static final String PICKER = "picker";

    /** Keeps what is typed during a request. An answer may redraw the application's fields too, so it is always on call. */
    public static final String TYPING = "typing";

    private Scripts() {}

    /**
     * The value of {@link #ATTRIBUTE}. A stylesheet that has a script's name goes with that script.
     *
     * @param names of files in {@code src/main/js/features}, without {@code .js}, or of stylesheets, with {@link #STYLESHEET}
     */
    public static String value(FacesContext context, Collection<String> names) {
        Set<String> all = new TreeSet<>(names);
        all.add(TYPING);
        StringJoiner value = new StringJoiner(" ");
        for (String name : all) {
            String need = names.contains(name) ? "=" : "?=";
            if (name.endsWith(STYLESHEET)) {
                value.add(name + need + url(context, name));
                continue;
            }
            if (!all.contains(name + STYLESHEET) && hasStylesheet(context, name)) {
                value.add(name + ".css" + need + url(context, name + ".css"));
            }
            value.add(name + ".js" + need + url(context, name + ".js"));
        }
        return value.toString();
    }

    /**
     * Links the stylesheets among some names, each once in a page. The head has been written by then. The main script puts a
     * copy there, which outlasts partial updates, so those need none.
     */
    public static void link(FacesContext context, Html out, Collection<String> names) {
        for (String name : names) {
            if (name.endsWith(STYLESHEET)
                    && !context.getPartialViewContext().isAjaxRequest()
                    && context.getAttributes().put(LINKED + name, true) == null) {
                out.start("link")
                        .attribute("rel", "stylesheet")
                        .attribute("href", url(context, name))
                        .end("link");
            }
        }
    }

    /** Remembered for the application, since Faces would search for a missing resource each time. */
    private static boolean hasStylesheet(FacesContext context, String name) {
        Map<String, Object> known = context.getExternalContext().getApplicationMap();
        if (known.get(KEY + name) instanceof Boolean has) {
            return has;
        }
        boolean has = context.getApplication().getResourceHandler().createResource(name + ".css", LIBRARY) != null;
        known.put(KEY + name, has);
        return has;
    }

    /** Remembered for the request, since each row may hold a control. */
    private static String url(FacesContext context, String file) {
        if (context.getAttributes().get(KEY + file) instanceof String url) {
            return url;
        }
        Resource resource = context.getApplication().getResourceHandler().createResource(file, LIBRARY);
        if (resource == null) {
            throw new IllegalStateException("The resource " + LIBRARY + ":" + file + " is missing");
        }
        String url = context.getExternalContext().encodeResourceURL(resource.getRequestPath());
        context.getAttributes().put(KEY + file, url);
        return url;
    }
}
