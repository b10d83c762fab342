package org.gridwork.faces.state;

import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Snapshot;
import org.gridwork.faces.view.Responses;

/** One control's snapshots in the view state, as text by client id: a nested control has one for each outer row. */
@Internal
public final class SavedStates {
    private static final String EMPTY = Snapshot.EMPTY.text();

    private Map<String, String> texts = Map.of();

    public Snapshot load(FacesContext context, String clientId) {
        String text = context.getViewRoot().isTransient() ? SignedField.read(context, clientId) : texts.get(clientId);
        return text == null ? Snapshot.EMPTY : Snapshot.parse(text);
    }

    /** A new map each time, since Mojarra keeps the old one, unserialised, for the Back button. */
    public String[] save(FacesContext context, Map<String, Snapshot> inRequest) {
        Map<String, String> now = new TreeMap<>(texts);
        inRequest.forEach((clientId, snapshot) -> now.put(clientId, snapshot.text()));
        now.replaceAll((clientId, text) ->
                hasLeftPage(context, clientId) ? Snapshot.parse(text).offPage().text() : text);
        now.values().removeIf(EMPTY::equals);
        List<String> pairs = new ArrayList<>();
        now.forEach((clientId, text) -> Collections.addAll(pairs, clientId, text));
        return pairs.toArray(String[]::new);
    }

    public void restore(String[] saved) {
        texts = new HashMap<>();
        for (int i = 0; i < saved.length; i += 2) {
            texts.put(saved[i], saved[i + 1]);
        }
    }

    private static boolean hasLeftPage(FacesContext context, String clientId) {
        Set<String> rendered = rendered(context);
        if (!Responses.isRendering(context) || rendered.contains(clientId)) {
            return false;
        }
        if (!context.getPartialViewContext().isPartialRequest()
                || context.getPartialViewContext().isRenderAll()) {
            return true;
        }
        char separator = UINamingContainer.getSeparatorChar(context);
        return IntStream.range(0, clientId.length())
                .anyMatch(i -> clientId.charAt(i) == separator && rendered.contains(clientId.substring(0, i)));
    }

    /** Notes that this response holds a control. One that it leaves out no longer takes commands. */
    public static void markRendered(FacesContext context, String clientId) {
        rendered(context).add(clientId);
    }

    @SuppressWarnings("unchecked")
    private static Set<String> rendered(FacesContext context) {
        return (Set<String>)
                context.getAttributes().computeIfAbsent(SavedStates.class.getName(), name -> new HashSet<>());
    }
}
