package org.gridwork.faces;

import static java.util.Objects.requireNonNull;

import jakarta.faces.component.UIInput;
import jakarta.faces.component.UISelectMany;
import jakarta.faces.component.html.HtmlInputSecret;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridwork.core.command.Snapshot.Draft;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.jspecify.annotations.Nullable;

/** Keeps what was typed into rows that paging or sorting takes off the page, and puts it back when they return. */
final class Drafts {
    private final Occurrence occurrence;
    private final List<Draft> kept;

    Drafts(Occurrence occurrence, List<Draft> saved) {
        this.occurrence = occurrence;
        kept = new ArrayList<>(saved);
    }

    List<Draft> kept() {
        return List.copyOf(kept);
    }

    /** Notes every input of the shown rows whose submitted text differs from its value. */
    void collect() {
        Parts parts = occurrence.parts();
        List<Item> rows = parts.rowsTakeInput() ? occurrence.shownRows().all() : List.of();
        eachInput(
                parts,
                rows.stream()
                        .filter(item -> !requireNonNull(item.key()).isPosition() && item.type() != ItemType.EDIT_ITEM)
                        .toList(),
                (row, input) -> {
                    List<String> typed = submitted(input);
                    if (typed != null && !meaningful(typed).equals(meaningful(valueAsText(input)))) {
                        kept.add(new Draft(row, input.getClientId(occurrence.context()), typed));
                    }
                });
    }

    /** Hands the drafts of this page's rows back to their inputs, and drops those whose rows are gone. */
    void restore(View view) {
        if (kept.isEmpty()) {
            return;
        }
        Set<DataKey> away = kept.stream().map(Draft::row).collect(Collectors.toSet());
        List<Item> back =
                view.items().stream().filter(item -> away.contains(item.key())).toList();
        Map<String, Draft> byInput =
                kept.stream().collect(Collectors.toMap(Draft::inputId, draft -> draft, (older, newer) -> newer));
        eachInput(occurrence.parts(), back, (row, input) -> {
            Draft draft = byInput.get(input.getClientId(occurrence.context()));
            if (draft != null) {
                input.setSubmittedValue(
                        input instanceof UISelectMany
                                ? draft.values().toArray(String[]::new)
                                : String.join("", draft.values()));
            }
        });
        back.forEach(item -> away.remove(item.key()));
        if (!away.isEmpty()
                && away.retainAll(occurrence.rows().existing(away, view.page().query()))) {
            occurrence.alert("draftRowGone");
        }
        kept.removeIf(draft -> !away.contains(draft.row()));
    }

    private void eachInput(Parts parts, List<Item> rows, BiConsumer<DataKey, UIInput> action) {
        VisitContext visit =
                VisitContext.createVisitContext(occurrence.context(), null, EnumSet.of(VisitHint.SKIP_UNRENDERED));
        try (RowCursor cursor = new RowCursor(occurrence)) {
            for (Item item : rows) {
                cursor.moveTo(item);
                parts.in(item)
                        .forEach(part -> part.visitTree(visit, (context, component) -> {
                            if (component instanceof UIInput input && !(input instanceof HtmlInputSecret)) {
                                action.accept(requireNonNull(item.key()), input);
                            }
                            return VisitResult.ACCEPT;
                        }));
            }
        }
    }

    /** Null if nothing was submitted, or something that is not text, such as a file. */
    private static @Nullable List<String> submitted(UIInput input) {
        Object value = input.getSubmittedValue();
        if (value instanceof String[] several) {
            return List.of(several);
        }
        return value instanceof String || value instanceof Boolean ? List.of(value.toString()) : null;
    }

    private List<String> valueAsText(UIInput input) {
        Object value = input.getValue();
        Stream<?> values = input instanceof UISelectMany && value != null
                ? ((value instanceof Collection<?> several) ? several.stream() : arrayElements(value))
                : Stream.ofNullable(value);
        return values.filter(Objects::nonNull).map(one -> asText(input, one)).toList();
    }

    private static Stream<?> arrayElements(Object array) {
        return IntStream.range(0, java.lang.reflect.Array.getLength(array))
                .mapToObj(i -> java.lang.reflect.Array.get(array, i));
    }

    @SuppressWarnings("unchecked") // Faces declares converters raw
    private String asText(UIInput input, Object value) {
        FacesContext context = occurrence.context();
        Converter<Object> converter = input.getConverter() != null || value instanceof String
                ? input.getConverter()
                : context.getApplication().createConverter(value.getClass());
        return Objects.toString(converter == null ? value : converter.getAsString(context, input, value), "");
    }

    /** An empty field and a clear checkbox both stand for no value, and browsers rewrite line ends. */
    private static Set<String> meaningful(List<String> texts) {
        return texts.stream()
                .filter(text -> !text.isEmpty() && !text.equals("false"))
                .map(text -> text.replace("\r", ""))
                .collect(Collectors.toSet());
    }
}
