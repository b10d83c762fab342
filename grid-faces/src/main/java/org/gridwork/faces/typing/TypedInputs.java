package org.gridwork.faces.typing;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.PartialViewContext;
import java.util.List;
import java.util.function.Function;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.DataKey;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.Tags;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.inputs.InputText;
import org.gridwork.faces.inputs.SelectOptions;
import org.gridwork.faces.loading.ShownRows;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.seam.HoldsRow;
import org.gridwork.faces.state.LoadedPage;

/** Follows what is typed into one control's templates through a request. */
@Internal
public final class TypedInputs {
    private final PlacedControl control;
    private final RowScope scope;
    private final ShownRows shownRows;
    private final LastCommand last;
    private final Drafts drafts;
    private final TypingDetector detector;
    private final List<HoldsRow> holders;
    private boolean collected;

    public TypedInputs(
            PlacedControl control,
            RowScope scope,
            ShownRows shownRows,
            LastCommand last,
            Drafts drafts,
            TypingDetector detector,
            List<HoldsRow> holders) {
        this.control = control;
        this.scope = scope;
        this.shownRows = shownRows;
        this.last = last;
        this.drafts = drafts;
        this.detector = detector;
        this.holders = holders;
    }

    static TypedInputs of(FacesContext context, DataControl control) {
        return Tags.inRequest(context, control).part(TypedInputs.class).orElseThrow();
    }

    public Drafts drafts() {
        return drafts;
    }

    public TypingDetector detector() {
        return detector;
    }

    /** The model has taken what was typed, except in a row that is held open. */
    public void modelUpdated() {
        drafts.drop(row -> holders.stream().noneMatch(holder -> holder.isOpen(row)));
        detector.forget();
    }

    /** Forgets all that was typed into a row. The control must be outside it. */
    public void forget(DataKey row) {
        scope.inputs().forget(row);
        drafts.drop(row::equals);
    }

    /** A page is about to be rendered. */
    public void rendering(LoadedPage page) {
        if (last.mayHaveMovedRows() && !page.keyed()) {
            if (!scope.inputs().isEmpty()) {
                scope.inputs().follow(shownRows.alreadyFound(), page.items());
            }
            drafts.drop(row -> true);
        }
        drafts.rendering(page);
        detector.forget();
    }

    /** An input of this control's own is about to be rendered. Answers whether its model has changed since it was last shown. */
    boolean showing(InputText input) {
        Item item = control.current();
        return detector.rendering(input, item != null && item.type() == ItemType.EDIT_ITEM);
    }

    /** Gives an input what was typed into it, however many controls stand between. */
    void restore(InputText input, boolean changed) {
        Item item = control.current();
        drafts.handBack(input, item != null && holders.stream().anyMatch(holder -> holder.wasRefused(item)));
        if (item != null && item.key() != null) {
            if (!changed && item.type() == ItemType.EDIT_ITEM && wasPassedOver(input)) {
                input.input().decode(control.context());
            }
            SelectOptions.keepEmptyChoice(input);
            holders.forEach(holder -> holder.beforeInput(item, input, changed));
        }
    }

    /** Whether a partial request has an input's text, but has not processed it. Redrawing it would lose that. */
    private boolean wasPassedOver(InputText input) {
        PartialViewContext partial = control.context().getPartialViewContext();
        String id = input.id();
        return !collected
                && partial.isAjaxRequest()
                && input.input().getSubmittedValue() == null
                && !input.input().isLocalValueSet()
                && !partial.getExecuteIds().contains(id)
                && control.addressedIds().stream().anyMatch(sent -> sent.equals(id) || sent.startsWith(id + "_"));
    }

    /** Notes the inputs of the shown rows that the user has typed into. */
    public void collect(Function<Item, List<UIComponent>> components) {
        collected = true;
        drafts.collect(shownRows.all(), components);
    }
}
