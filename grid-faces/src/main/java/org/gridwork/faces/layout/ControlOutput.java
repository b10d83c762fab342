package org.gridwork.faces.layout;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PreRenderComponentEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.gridwork.core.Internal;
import org.gridwork.core.item.Item;
import org.gridwork.faces.Cell;
import org.gridwork.faces.ChildTags;
import org.gridwork.faces.ColumnGroupComponent;
import org.gridwork.faces.CommandButton;
import org.gridwork.faces.ControlInRequest;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.ajax.FormRedraw;
import org.gridwork.faces.inputs.WholeBeanTags;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.loading.Outage;
import org.gridwork.faces.loading.PageLoader;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.rows.RowScope;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.state.SavedStates;
import org.gridwork.faces.state.UsersPage;
import org.gridwork.faces.typing.TypedInputs;
import org.gridwork.faces.view.ViewEvents;
import org.jspecify.annotations.Nullable;

/** Renders a control: loads its page, and writes that or else the outage. */
@Internal
public final class ControlOutput implements ControlInRequest.Output {
    private final PlacedControl control;
    private final RowScope scope;
    private final UsersPage usersPage;
    private final Outage outage;
    private final PageLoader loader;
    private final CurrentPage current;
    private final TypedInputs typed;
    private final Supplier<Markup> markups;
    private final Bodies bodies;
    private final PageRenderer pages;
    private final OutageRenderer outages;
    private final PageRecorder recorder;

    /** Null until the control starts to render. */
    private @Nullable Markup markup;

    private @Nullable Body body;

    public ControlOutput(
            PlacedControl control,
            RowScope scope,
            UsersPage usersPage,
            Outage outage,
            PageLoader loader,
            CurrentPage current,
            TypedInputs typed,
            Supplier<Markup> markups,
            Bodies bodies,
            PageRenderer pages,
            OutageRenderer outages,
            PageRecorder recorder) {
        this.control = control;
        this.scope = scope;
        this.usersPage = usersPage;
        this.outage = outage;
        this.loader = loader;
        this.current = current;
        this.typed = typed;
        this.markups = markups;
        this.bodies = bodies;
        this.pages = pages;
        this.outages = outages;
        this.recorder = recorder;
    }

    @Override
    public void render() throws IOException {
        FacesContext context = control.context();
        DataControl component = control.component();
        FormRedraw.record(context, component);
        tellColumns(component);
        Runnable showTags = WholeBeanTags.hide(component);
        try (RowCursor cursor = scope.cursor()) {
            cursor.moveTo(null);
            write(loader.prepare(), cursor);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            showTags.run();
        }
    }

    /** Faces raises this event only for what it renders itself. */
    private void tellColumns(UIComponent owner) {
        for (UIComponent child : List.copyOf(owner.getChildren())) {
            if (ChildTags.isOfColumns(child) && ViewEvents.hearsPreRender(child) && child.isRendered()) {
                ViewEvents.publish(control.context(), PreRenderComponentEvent.class, child);
            }
            if (child instanceof ColumnGroupComponent && child.isRendered()) {
                tellColumns(child);
            }
        }
    }

    private void write(LoadedPage page, RowCursor cursor) {
        Markup out = markups.get();
        markup = out;
        SavedStates.markRendered(control.context(), control.clientId());
        if (outage.isDown()) {
            outages.write(out, cursor);
        } else {
            usersPage.rendering(page);
            out.commands().checkOrdersAgainst(page);
            Body rows = bodies.of(page);
            body = rows;
            typed.rendering(page);
            pages.write(out, cursor, page, rows);
        }
        out.flush();
    }

    @Override
    public void render(CommandButton button) throws IOException {
        Markup out = markup != null ? markup : markups.get();
        new ButtonRenderer(control, button, out).write();
        if (markup == null) {
            recorder.recordButton(out);
        }
    }

    @Override
    public List<Cell> cellsOf(Item item) {
        return (body != null ? body : scope.outside(() -> bodies.of(current.pageOfItems()))).cellsOf(item);
    }
}
