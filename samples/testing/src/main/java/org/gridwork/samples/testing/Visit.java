package org.gridwork.samples.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jsoup.select.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A page as a visitor with JavaScript off has it. Clicking gives the next page and leaves this one as it is, so a test
 * can click on a stale page as a user can.
 */
public final class Visit {
    private static final int OK = 200;

    private final HttpClient client;
    private final HttpResponse<String> response;
    private @Nullable Document document;
    private final Duration took;

    private Visit(HttpClient client, HttpRequest.Builder request) {
        this.client = client;
        long start = System.nanoTime();
        try {
            response =
                    client.send(request.timeout(Duration.ofMinutes(5)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        took = Duration.ofNanos(System.nanoTime() - start);

        if (response.statusCode() != OK) {
            throw new ServerError(
                    response.statusCode() + ": " + document().text().replaceAll("\\n\\t.*", ""));
        }
    }

    private Document document() {
        if (document == null) {
            document = Jsoup.parse(response.body(), response.uri().toString());
        }
        return document;
    }

    /** An answer other than 200. The message holds the error page's text. */
    public static final class ServerError extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ServerError(String message) {
            super(message);
        }
    }

    /** Opens a page as a new visitor. */
    public static Visit open(URI uri) {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        return new Visit(client, HttpRequest.newBuilder(uri));
    }

    /** Opens a page as the same visitor. */
    public Visit go(String link) {
        return new Visit(client, HttpRequest.newBuilder(response.uri().resolve(link)));
    }

    /** Sends this page's forms to another server, as a load balancer may. */
    public Visit at(URI server) {
        all("form")
                .forEach(form ->
                        form.attr("action", server.resolve(form.attr("action")).toString()));
        return this;
    }

    /** From sending the request to the last byte of this page. */
    public Duration took() {
        return took;
    }

    /** Follows the first link with this text or label. */
    public Visit follow(String caption) {
        return go(all("a").stream()
                .filter(link -> caption.equals(link.text()) || caption.equals(link.attr("aria-label")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No link '" + caption + "'"))
                .attr("href")
                .replaceFirst("^\\?", response.uri().getRawPath() + "?"));
    }

    public URI uri() {
        return response.uri();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** Ticks or clears the checkbox of a row. */
    public Visit tick(String row, boolean ticked) {
        only(row(row).select("[type=checkbox]"), "checkbox in " + row).attr("checked", ticked);
        return this;
    }

    public String html() {
        return response.body();
    }

    public Elements all(String selector) {
        return document().select(selector);
    }

    public Element one(String selector) {
        return only(all(selector), selector);
    }

    public List<String> texts(String selector) {
        return all(selector).stream().map(Element::text).toList();
    }

    public List<String> headers() {
        return texts("table.gw-table > thead th");
    }

    /** The texts of a table's column, counted from 1. */
    public List<String> column(int number) {
        return texts("table.gw-table > tbody > tr > td:nth-child(" + number + ")");
    }

    public List<String> alerts() {
        return texts("[role=alert]");
    }

    /** The innermost row or list item that has an element with exactly this text of its own. */
    public Element row(String text) {
        return only(
                all("tr, li, .row").stream()
                        .filter(row -> row.getAllElements().stream()
                                .anyMatch(e -> e.ownText().equals(text) && row.equals(e.closest("tr, li, .row"))))
                        .toList(),
                "row " + text);
    }

    /** Types into the input that a selector finds. */
    public Visit type(String selector, String text) {
        one(selector).val(text);
        return this;
    }

    /** Types into the text input of a row. */
    public Visit typeIn(String row, String text) {
        only(row(row).select("input[type=text]"), "input in " + row).val(text);
        return this;
    }

    /** Clicks the first button with this text or label. */
    public Visit click(String caption) {
        return click(button(document(), caption));
    }

    public Visit click(String row, String caption) {
        return click(button(row(row), caption));
    }

    public Visit click(Element button) {
        return submit(button, Map.of(button.attr("name"), button.attr("value")));
    }

    /** Presses Enter in a field, which presses the first submit button of its form. */
    public Visit enter(String selector) {
        return click(requireNonNull(formOf(one(selector)).selectFirst("[type=submit]")));
    }

    /** Sends what {@code f:ajax} sends for a button or input. The answer is the partial response. */
    public Visit ajax(Element source, String execute, String render) {
        Map<String, String> fields = Map.of(
                "jakarta.faces.source",
                source.attr("name"),
                "jakarta.faces.partial.ajax",
                "true",
                "jakarta.faces.partial.event",
                "click",
                "jakarta.faces.behavior.event",
                source.is("[type=submit]") ? "action" : "valueChange",
                "jakarta.faces.partial.execute",
                execute,
                "jakarta.faces.partial.render",
                render);
        return new Visit(client, post(source, fields).header("Faces-Request", "partial/ajax"));
    }

    /** Sends what Gridwork's script sends for a command. */
    public Visit partial(Element button, String render) {
        Map<String, String> fields = Map.of(
                button.attr("name"),
                button.val(),
                "jakarta.faces.source",
                button.attr("name") + ":gw_default",
                "jakarta.faces.partial.ajax",
                "true",
                "jakarta.faces.partial.execute",
                formOf(button).id(),
                "jakarta.faces.partial.render",
                render);
        return new Visit(client, post(button, fields).header("Faces-Request", "partial/ajax"));
    }

    /** Submits the form that an element is in, with some fields added or replaced. */
    public Visit submit(Element inForm, Map<String, String> extra) {
        return new Visit(client, post(inForm, extra));
    }

    private HttpRequest.Builder post(Element inForm, Map<String, String> extra) {
        FormElement form = formOf(inForm);
        List<String> buttons = form.select("[type=submit], [type=image]").eachAttr("name");
        List<Map.Entry<String, String>> fields = Stream.concat(
                        form.formData().stream()
                                .filter(field -> !buttons.contains(field.key()) && !extra.containsKey(field.key()))
                                .map(field -> Map.entry(field.key(), field.value())),
                        extra.entrySet().stream())
                .toList();
        FormBody body = form.attr("enctype").startsWith("multipart/")
                ? FormBody.multipart(fields, form.select("[type=file]").eachAttr("name"))
                : FormBody.urlEncoded(fields);
        String action = inForm.hasAttr("formaction") ? inForm.attr("formaction") : form.attr("action");
        return HttpRequest.newBuilder(response.uri().resolve(action))
                .header("Content-Type", body.contentType())
                .POST(HttpRequest.BodyPublishers.ofString(body.text()));
    }

    private static FormElement formOf(Element element) {
        return (FormElement) requireNonNull(element.closest("form"), "the element is in no form");
    }

    /** The first button below an element with this text or label. */
    public static Element button(Element within, String caption) {
        return within.select("[type=submit]").stream()
                .filter(button -> caption.equals(button.attr("aria-label"))
                        || caption.equals(button.is("input") ? button.val() : button.text())
                        || caption.equals(button.select("img").attr("alt")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button '" + caption + "' in: " + within.text()));
    }

    private Element only(List<Element> found, String what) {
        if (found.size() != 1) {
            throw new AssertionError(
                    found.size() + " matches for " + what + " in: " + document().text());
        }
        return found.get(0);
    }

    /** The input or list with this label. */
    public Element field(String label) {
        return one("[aria-label='" + label + "']:is(input, select, textarea)");
    }

    /** Types into the input with this label, or picks the option with this text. */
    public Visit fill(String label, String text) {
        Element field = field(label);
        field.select("option")
                .forEach(option -> option.attr("selected", option.text().equals(text)));
        field.val(text);
        return this;
    }
}
