package org.gridwork.faces.rows;

import jakarta.faces.component.UIForm;
import jakarta.faces.component.UINamingContainer;
import jakarta.faces.context.FacesContext;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridwork.core.Internal;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.key.DataKey;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.view.ComponentTree;
import org.gridwork.faces.view.Responses;
import org.jspecify.annotations.Nullable;

/** A control at one client id. Inside another iterator, one component stands at a client id for each outer row. */
@Internal
public record PlacedControl(FacesContext context, DataControl component, String clientId) {
    public Settings settings() {
        return Tags.settings(component);
    }

    /** The item that it is at; null outside its items. */
    public @Nullable Item current() {
        return Tags.current(component);
    }

    public boolean isRenderPhase() {
        return Responses.isRendering(context);
    }

    public boolean isInForm() {
        return ComponentTree.ancestor(component, UIForm.class).isPresent();
    }

    /** The value of one of the request's parameters. */
    public @Nullable String parameter(String name) {
        return context.getExternalContext().getRequestParameterMap().get(name);
    }

    /** What the client ids inside it start with. */
    public String prefix() {
        return clientId + UINamingContainer.getSeparatorChar(context);
    }

    /** The client id of a part of the control that is in no row. */
    public String idOf(String part) {
        return prefix() + "gw_" + part;
    }

    /** What the client ids in a row start with. */
    public String prefixOf(DataKey row) {
        char separator = UINamingContainer.getSeparatorChar(context);
        return clientId + separator + row.token() + separator;
    }

    /** The client id of an input of the control's own for a field, whatever characters its name holds. */
    public static String fieldId(String prefix, String field) {
        return prefix
                + field.chars()
                        .mapToObj(c -> Character.isLetterOrDigit(c) && c < 128
                                ? Character.toString(c)
                                : "_" + Integer.toHexString(c) + "_")
                        .collect(Collectors.joining());
    }

    /** The tokens of the rows that some client ids or request parameters belong to, in a set of the caller's own. */
    public Set<String> tokensIn(Collection<String> ids) {
        Set<String> tokens = ids.stream().map(this::tokenIn).collect(Collectors.toCollection(HashSet::new));
        tokens.remove(Shown.NO_ROW);
        return tokens;
    }

    /** The token of the row that a client id or a request parameter belongs to, or the one for no row. */
    public String tokenIn(String id) {
        char separator = UINamingContainer.getSeparatorChar(context);
        int start = clientId.length() + 1;
        int end = id.indexOf(separator, start);
        return end > start && id.startsWith(clientId) && id.charAt(start - 1) == separator
                ? id.substring(start, end)
                : Shown.NO_ROW;
    }

    /** The ids inside it that the request has a field for, or names as its source. */
    @SuppressWarnings("unchecked")
    public Set<String> addressedIds() {
        NavigableSet<String> all = (NavigableSet<String>)
                context.getAttributes().computeIfAbsent(PlacedControl.class.getName(), name -> allAddressedIds());
        return all.subSet(prefix(), clientId + (char) (UINamingContainer.getSeparatorChar(context) + 1));
    }

    private NavigableSet<String> allAddressedIds() {
        Map<String, String> parameters = context.getExternalContext().getRequestParameterMap();
        NavigableSet<String> ids = new TreeSet<>(parameters.keySet());
        for (String name : parameters.keySet()) {
            // MyFaces names a command link in the second.
            if (name.equals("jakarta.faces.source") || name.endsWith("_idcl")) {
                ids.add(parameters.getOrDefault(name, ""));
            }
        }
        return ids;
    }

    /** What tells a button from the others in its item. It is the same in every row; inside another iterator, it holds that one's index. */
    public String sourceOf(CommandButton button) {
        return button.getClientId(context)
                .substring(component.getContainerClientId(context).length() + 1);
    }

    public void requireForm() {
        if (!isInForm()) {
            throw settings()
                    .mistake(
                            "it has commands but stands outside a form. Valid choices: put it"
                                    + " inside an h:form, or make it bookmarkable and do without buttons, selection and the list of columns, or do without allowPaging and allowSorting too");
        }
    }
}
