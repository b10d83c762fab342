package org.gridwork.faces.feature.paging;

import static org.gridwork.faces.commands.CommandKind.Trait.BROWSES;
import static org.gridwork.faces.commands.CommandKind.Trait.SHOWS_OTHER_ROWS;
import static org.gridwork.faces.commands.CommandMeaning.Trait.MAY_HIDE_EDITOR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.gridwork.core.Internal;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.columnfilter.FilterTexts;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.CommandFlow;
import org.gridwork.core.command.Offer;
import org.gridwork.core.command.Shown;
import org.gridwork.core.item.Item;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.PagerEntry;
import org.gridwork.core.paging.Paging;
import org.gridwork.core.setting.Settings;
import org.gridwork.faces.DataControl;
import org.gridwork.faces.PageIndexChangedEvent;
import org.gridwork.faces.commands.CommandKind;
import org.gridwork.faces.commands.CommandMeaning;
import org.gridwork.faces.commands.CommandRun;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.commands.PendingCommand;
import org.gridwork.faces.dispatch.CommandDispatcher;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.feature.ControlServices;
import org.gridwork.faces.feature.FeatureDefinition;
import org.gridwork.faces.html.Scripts;
import org.gridwork.faces.loading.CurrentPage;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.rows.RowCursor;
import org.gridwork.faces.seam.ControlSlots;
import org.gridwork.faces.seam.Feature;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.seam.KeptInUrl;
import org.gridwork.faces.seam.PagesRows;
import org.gridwork.faces.seam.SurvivesOutage;
import org.gridwork.faces.seam.WatchesCommands;
import org.gridwork.faces.state.BoundAttributes;
import org.gridwork.faces.state.BoundState;
import org.gridwork.faces.state.LoadedPage;
import org.gridwork.faces.view.UserMessages;

/** Divides the rows of a control with {@code allowPaging} into pages, and gives Page and PageSize their meanings. */
@Internal
public final class PagingFeature implements Feature, PagesRows, KeptInUrl, SurvivesOutage, WatchesCommands {
    private static final String SCRIPT = "paging";

    public static final FeatureDefinition DEFINITION = FeatureDefinition.of(PagingFeature::new)
            .withCommands(
                    CommandKind.named(Command.PAGE, SHOWS_OTHER_ROWS, BROWSES)
                            .withScript(SCRIPT)
                            .withAjaxEvents("page", "pageIndexChanged"),
                    CommandKind.named(Command.PAGE_SIZE, SHOWS_OTHER_ROWS)
                            .withScript(SCRIPT)
                            .withAjaxEvents("page"));

    private final PlacedControl control;
    private final BoundState state;
    private final CurrentPage current;
    private final LastCommand last;
    private final CommandDispatcher dispatcher;
    private final UserMessages messages;
    private final SentCommand sent;
    private final PageJump jump;
    private final List<KeepsUrl> urlKeepers;

    private PagingFeature(ControlServices services) {
        control = services.control();
        state = services.state();
        current = services.current();
        last = services.last();
        dispatcher = services.dispatcher();
        messages = services.messages();
        sent = services.sent();
        jump = new PageJump(control, services.usersPage(), last, services.kept("uncounted"));
        urlKeepers = services.features().as(KeepsUrl.class);
    }

    @Override
    public Paging paging() {
        DataControl component = control.component();
        if (!component.isAllowPaging()) {
            return new Paging.Off();
        }
        return component.isAllowCustomPaging()
                ? new Paging.Custom(component.getPageSize(), component.getVirtualItemCount())
                : new Paging.Windows(component.getPageSize());
    }

    /** The sizes that users can choose from. */
    private List<Integer> sizes() {
        String given = control.component().getPageSizes();
        if (given.isEmpty()) {
            return List.of();
        }
        List<String> sizes = Pattern.compile("[,\\s\\[\\]]+")
                .splitAsStream(given)
                .filter(size -> !size.isEmpty())
                .toList();
        if (!sizes.stream().allMatch(size -> size.matches("[1-9]\\d{0,8}"))) {
            throw control.settings()
                    .mistake(
                            "pageSizes",
                            "'" + given + "' is not valid. Valid choices: whole numbers from 1, as in 10, 25, 50");
        }
        return sizes.stream().map(Integer::valueOf).toList();
    }

    @Override
    public Optional<Shown.Taken> onEnter(Shown shown, boolean inHeldRow) {
        return inHeldRow ? Optional.empty() : jumpOffer().map(offer -> new Shown.Taken(offer, -1));
    }

    private Optional<Offer> jumpOffer() {
        return jump.target().stream()
                .mapToObj(index -> new Offer(ItemType.PAGER, "", Command.PAGE, Integer.toString(index + 1), false))
                .findFirst();
    }

    @Override
    public void decode() {
        if (jump.isOn() && jump.isEnterElsewhere() && !sent.isBehind()) {
            jumpOffer()
                    .ifPresent(offer -> new PendingCommand(
                                    control.component(),
                                    offer,
                                    () -> dispatcher.dispatch(
                                            dispatcher.unasked(offer.name(), offer.argument(), Item.of(offer.place()))))
                            .queue());
        }
    }

    /** Without a count, a typed number may lie beyond the pages that are known so far. */
    private boolean leap(CommandRun run, int pageIndex) {
        if (!announce(run, pageIndex)) {
            return false;
        }
        run.set(run.get().editing(null).onPage(pageIndex));
        return true;
    }

    @Override
    public Optional<CommandMeaning> meaningOf(CommandRun run) {
        Command command = run.command();
        if (command.is(Command.PAGE)
                && jump.isUncounted()
                && jumpOffer().equals(Optional.of(run.accepted().offer()))) {
            int target = jump.target().orElseThrow();
            return Optional.of(CommandMeaning.of(() -> leap(run, target), MAY_HIDE_EDITOR));
        } else if (command.is(Command.PAGE)) {
            return Optional.of(run.asInWebForms(new CommandFlow.Listeners() {
                @Override
                public boolean pageIndexChanged(int index) {
                    return announce(run, index);
                }
            }));
        }
        return command.is(Command.PAGE_SIZE)
                ? sizes().stream()
                        .filter(size -> size.toString().equals(command.argument()))
                        .findFirst()
                        .map(size -> run.regrouping(() -> resize(run, size)))
                : Optional.empty();
    }

    /** An application that pages for itself must hear that this leads to page one. */
    private boolean resize(CommandRun run, int size) {
        if (state.pageIndex() > 0 && paging() instanceof Paging.Custom && !announce(run, 0)) {
            return false;
        }
        state.pageSize(size);
        return true;
    }

    @Override
    public void movedTo(int pageIndex) {
        announce(dispatcher.unasked(Command.PAGE, Integer.toString(pageIndex + 1), Item.of(ItemType.PAGER)), pageIndex);
    }

    private static boolean announce(CommandRun run, int pageIndex) {
        return run.raise(new PageIndexChangedEvent(run.cause(), pageIndex));
    }

    @Override
    public void fillControl(ControlSlots slots) {
        LoadedPage page = slots.page();
        PagerRenderer pager = new PagerRenderer(control, page.page(), this::sizes);
        if (control.component().isAllowPaging()) {
            slots.script(SCRIPT);
            pager.addItemsTo(slots);
            if (!control.isInForm() && KeepsUrl.among(urlKeepers).isEmpty()) {
                control.requireForm();
            }
        }
        if (jump.isOn()) {
            offerJump(slots, pager);
        }
        if (pager.isShown()) {
            slots.takesCommands();
            slots.above(pager::writeTop);
            slots.below(pager::writeBottom);
        }
        if (last.has(SHOWS_OTHER_ROWS)) {
            slots.announce(out -> page.items().isEmpty() ? out.captions().get("empty") : pager.range(out));
        }
    }

    private void offerJump(ControlSlots slots, PagerRenderer pager) {
        Page page = slots.page().page();
        if (jump.fellShort(page)) {
            messages.status("beyondLastPage");
        }
        jump.shows(page);
        if (pager.hasPages()) {
            slots.script(PageJump.FILES);
            slots.script(Scripts.TYPING);
            slots.stylesheet(PageJump.FILES);
            Optional<KeepsUrl> url = control.isInForm() ? Optional.empty() : KeepsUrl.among(urlKeepers);
            pager.addJump((out, isTop) -> jump.write(out, isTop, page, url));
        }
    }

    @Override
    public void writeCommands(Markup out, RowCursor cursor, Shown shown) {
        Page empty = new Page(
                List.of(),
                shown.pageIndex(),
                shown.pageCount(),
                shown.query(),
                shown.bookmarks(),
                OptionalLong.empty());
        new PagerRenderer(control, empty, this::sizes).writeAnywhere(out, cursor);
    }

    @Override
    public void readUrl(UrlParameters names, Map<String, String> own) {
        if (!own.isEmpty()) {
            names.pageSize(own, sizes()).ifPresent(state::pageSize);
        }
        OptionalInt typed = jump.readUrl(names, own);
        OptionalInt page = typed.isPresent() ? typed : names.pageIndex(own);
        if (page.isPresent() || state.attributes().isWritable(BoundState.PAGE)) {
            state.pageIndex(page.orElse(0));
        }
    }

    @Override
    public Map<String, String> parametersIn(Link link, UrlParameters names) {
        Command command = link.command();
        int page = command.is(Command.PAGE)
                ? PagerEntry.target(
                        command.argument(),
                        state.pageIndex(),
                        current.page().page().count())
                : link.showsOtherRows() ? 0 : state.pageIndex();
        int size = command.is(Command.PAGE_SIZE) ? Integer.parseInt(command.argument()) : state.pageSize();
        BoundAttributes bound = state.attributes();
        Settings settings = control.settings();
        boolean usualPage = page == (bound.isWritable(BoundState.PAGE) ? 0 : settings.number(BoundState.PAGE, 0, 0));
        boolean usualSize = !sizes().contains(size)
                || (!bound.isWritable(BoundState.SIZE) && size == settings.number(BoundState.SIZE, 10, 1));
        return names.of(null, usualPage ? null : page, usualSize ? null : size, FilterTexts.NONE);
    }
}
