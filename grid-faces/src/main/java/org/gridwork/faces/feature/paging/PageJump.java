package org.gridwork.faces.feature.paging;

import jakarta.faces.application.FacesMessage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.gridwork.core.bookmark.UrlParameters;
import org.gridwork.core.command.Command;
import org.gridwork.core.command.Shown;
import org.gridwork.core.format.TypedValues;
import org.gridwork.core.paging.Page;
import org.gridwork.core.paging.PageNumber;
import org.gridwork.faces.commands.LastCommand;
import org.gridwork.faces.dispatch.SentCommand;
import org.gridwork.faces.markup.FieldNotes;
import org.gridwork.faces.markup.Markup;
import org.gridwork.faces.rows.PlacedControl;
import org.gridwork.faces.seam.KeepsUrl;
import org.gridwork.faces.state.KeptTexts;
import org.gridwork.faces.state.UsersPage;
import org.jspecify.annotations.Nullable;

/** The field for a page number in each of a control's pagers: what has been typed there, and its markup. */
final class PageJump {
    /** The name of its script and its stylesheet. */
    static final String FILES = "page-jump";

    private static final int MAX_SHOWN = 100;
    private static final List<String> PLACES = List.of("top", "bottom");

    private final PlacedControl control;
    private final UsersPage usersPage;
    private final LastCommand last;

    /** Holds something while the page that the user has does not know how many there are. */
    private final KeptTexts uncounted;

    private @Nullable String fromUrl;

    PageJump(PlacedControl control, UsersPage usersPage, LastCommand last, KeptTexts uncounted) {
        this.control = control;
        this.usersPage = usersPage;
        this.last = last;
        this.uncounted = uncounted;
    }

    boolean isOn() {
        return control.component().isAllowPageJump() && control.component().isAllowPaging();
    }

    private String inputId(String place) {
        return control.idOf("jump_" + place);
    }

    private String typed(String place) {
        String text =
                fromUrl != null ? fromUrl : control.context().isPostback() ? control.parameter(inputId(place)) : null;
        return TypedValues.stripped(Objects.toString(text, ""));
    }

    /** The field that counts. One that the user has changed comes before one whose text was only kept. */
    private Optional<String> usedPlace() {
        return PLACES.stream()
                .filter(place -> !typed(place).isEmpty())
                .min(Comparator.comparing(place -> typed(place).equals(control.parameter(inputId(place) + "_kept"))));
    }

    /** The index of the page that the form names, if the user's pager has such a page. */
    OptionalInt target() {
        Shown shown = usersPage.shown();
        return shown == null || !isOn() || shown.outsideRows(Command.PAGE).isEmpty()
                ? OptionalInt.empty()
                : usedPlace().stream()
                        .flatMapToInt(place ->
                                PageNumber.indexOf(typed(place), isUncounted() ? Integer.MAX_VALUE : shown.pageCount())
                                        .stream())
                        .findFirst();
    }

    boolean isUncounted() {
        return !uncounted.get().isEmpty();
    }

    /** Whether a browser without the script has taken Enter to the default button of an earlier control in the form. */
    boolean isEnterElsewhere() {
        return control.parameter(control.clientId()) == null
                && !control.context().getPartialViewContext().isAjaxRequest()
                && control.context()
                        .getExternalContext()
                        .getRequestParameterMap()
                        .containsValue(SentCommand.ENTER);
    }

    /** Outside a form, the field's text comes in the URL. */
    OptionalInt readUrl(UrlParameters names, Map<String, String> own) {
        fromUrl = isOn() ? own.get(names.jumpName()) : null;
        return fromUrl == null ? OptionalInt.empty() : PageNumber.indexOf(fromUrl, Integer.MAX_VALUE);
    }

    /** Whether the page has been asked for by its number in this request, and has turned out to lie beyond the end. */
    boolean fellShort(Page page) {
        OptionalInt asked = fromUrl != null
                ? PageNumber.indexOf(fromUrl, Integer.MAX_VALUE)
                : isAsked() && last.is(Command.PAGE) ? target() : OptionalInt.empty();
        return asked.isPresent() && page.index() < asked.getAsInt() && page.index() + 1 == page.count();
    }

    private boolean isAsked() {
        return fromUrl != null || SentCommand.ENTER.equals(control.parameter(control.clientId())) || isEnterElsewhere();
    }

    /** Notes what the user is about to be shown. */
    void shows(Page page) {
        uncounted.set(page.total().isPresent() ? List.of() : List.of("true"));
    }

    /** {@code url} is there if the control stands outside a form. A text stays in its field until the page turns. */
    void write(Markup out, boolean top, Page page, Optional<KeepsUrl> url) {
        String place = PLACES.get(top ? 0 : 1);
        String id = inputId(place);
        boolean used = last.is(Command.PAGE)
                || (fromUrl != null
                        && PageNumber.indexOf(fromUrl, Integer.MAX_VALUE).isPresent());
        String text = used ? "" : typed(place);
        String error = text.isEmpty() || !isAsked() ? "" : errorOf(out, text, page);
        String element = url.isPresent() ? "form" : "div";
        out.start(element).attribute("class", "gw-jump").attribute("method", url.isPresent() ? "get" : "");
        url.ifPresent(keeper -> keeper.parametersAfter(new Command("", "", null))
                .forEach(parameter -> out.hidden(parameter.getKey(), parameter.getValue())));
        String shown = text.substring(0, Math.min(text.length(), MAX_SHOWN)).replaceAll("\\p{Cc}", " ");
        if (url.isEmpty() && !shown.isEmpty()) {
            out.hidden(id + "_kept", shown);
        }
        out.start("label").text(out.captions().get("goToPage"));
        // A field of the type "number" would keep the application's buttons from sending the form, and refuse some
        // locales' digits.
        out.start("input")
                .attribute("type", "text")
                .attribute("inputmode", "numeric")
                .attribute("id", id)
                .attribute(
                        "name",
                        url.flatMap(KeepsUrl::urlNames)
                                .map(UrlParameters::jumpName)
                                .orElse(id))
                .attribute("class", "gw-jump-to")
                .attribute("value", shown)
                .attribute("autocomplete", "off")
                .attribute("aria-label", out.captions().get("goToPage"))
                .attribute("aria-invalid", error.isEmpty() ? "" : "true")
                .attribute("aria-describedby", error.isEmpty() ? "" : FieldNotes.idFor(id))
                .attribute("autofocus", !error.isEmpty() && out.loadsWholePage() ? "autofocus" : "")
                .end("input")
                .end("label");
        writeButton(out, id + "_go", url.isPresent());
        out.end(element);
        new FieldNotes(out, out.captions())
                .write(id, error.isEmpty() ? List.of() : List.of(new FacesMessage(error)), null);
    }

    /** It does what Enter does, so both lead to a Page command with the typed number as its argument. */
    private void writeButton(Markup out, String id, boolean ownForm) {
        out.start("button").attribute("id", id);
        if (ownForm) {
            out.attribute("type", "submit");
        } else {
            out.commands()
                    .submits(SentCommand.ENTER, false)
                    .attribute("data-gw-does", "jump")
                    .attribute("data-gw-offer", Command.PAGE);
            out.commands().writeAjax(control.component(), Command.PAGE);
        }
        out.text(out.captions().get("go"));
        out.end("button");
    }

    private static String errorOf(Markup out, String text, Page page) {
        boolean counted = page.total().isPresent();
        return PageNumber.indexOf(text, counted ? page.count() : Integer.MAX_VALUE)
                        .isPresent()
                ? ""
                : out.captions().get(counted ? "noSuchPage" : "notPageNumber", out.number(1), out.number(page.count()));
    }
}
