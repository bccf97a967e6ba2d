package vrubka.web.routes;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;
import vrubka.web.pages.ClassTable;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Headers;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;

/** One request: what it says, within limits, and the ways to answer it. */
record Visit(Site site, Context http) {
    private static final String ASSIGNMENT = "assignment";
    private static final String LANGUAGE = "lang";
    private static final String LANGUAGE_COOKIE = "vrubka-lang";
    private static final String HTML = "text/html; charset=utf-8";

    /** Room for the other parts of a form that carries a file. */
    private static final int ENVELOPE = 64 * 1024;

    /** The assignment that the request is about, once a gate has let it in. */
    ServedAssignment served() {
        return assignment().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    ServedCourse course() {
        return site.folder().course().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    Optional<ServedAssignment> assignment() {
        return Optional.ofNullable(http.attribute(ASSIGNMENT));
    }

    void enter(ServedAssignment served) {
        http.attribute(ASSIGNMENT, served);
    }

    /** The one asked for now or earlier, or else the assignment's. */
    Language language() {
        return Objects.requireNonNull(http.attributeOrCompute(LANGUAGE, request -> findLanguage()));
    }

    /** For this answer only. */
    void speak(Language language) {
        http.attribute(LANGUAGE, language);
    }

    private Language findLanguage() {
        return Optional.ofNullable(http.queryParam(LANGUAGE))
                .or(() -> Optional.ofNullable(http.cookie(LANGUAGE_COOKIE)))
                .flatMap(code -> Words.parse(Language.class, code))
                .or(() -> assignment().flatMap(ServedAssignment::language))
                .or(() -> site.folder().language())
                .orElse(site.language());
    }

    PageWords words() {
        return new PageWords(
                language(),
                assignment()
                        .map(ServedAssignment::settings)
                        .orElseGet(() -> site.folder().settings())
                        .terms()
                        .zone());
    }

    /** The last address that a proxy adds is the one that it saw itself; earlier ones are the client's word. */
    String client() {
        String peer = http.req().getRemoteAddr();
        String forwarded = http.header("X-Forwarded-For");
        boolean local = peer.startsWith("127.") || peer.contains("0:0:0:0:0:0:0:1");
        return site.proxied() && local && forwarded != null
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : peer;
    }

    /** Whether the page's script asks for just the parts that change. */
    boolean wantsUpdates() {
        return http.header("X-Updates") != null;
    }

    boolean isApi() {
        return http.path().startsWith("/api/")
                || http.path().startsWith(site.address().root() + "/api/");
    }

    String field(String name) {
        return Objects.requireNonNullElse(http.formParam(name), "");
    }

    /** How the class's table is to be searched and sorted. */
    ClassTable.Query classQuery() {
        UnaryOperator<String> asked = name -> Objects.requireNonNullElse(http.queryParam(name), "");
        return new ClassTable.Query(asked.apply("q").strip(), asked.apply("group"), asked.apply("sort"));
    }

    /** A field that holds a count. */
    int number(String name) {
        if (!field(name).matches("\\d{1,6}")) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return Integer.parseInt(field(name));
    }

    byte[] body() {
        try {
            byte[] body = http.bodyInputStream().readNBytes(SubmissionReader.MAX_BYTES + 1);
            if (body.length > SubmissionReader.MAX_BYTES) {
                throw new Refusal(Refusal.Cause.TOO_LARGE);
            }
            return body;
        } catch (IOException cutShort) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
    }

    /** Reads a posted form. Called only once the sender is known, so that strangers cannot fill the memory. */
    void readForm(long mostBytes) {
        if (http.req().getContentLengthLong() > mostBytes + ENVELOPE) {
            throw new Refusal(Refusal.Cause.TOO_LARGE);
        }
        try {
            http.formParamMap();
        } catch (Exception malformed) {
            // Jetty drops the connection after a broken form, and a sender who is not told would lose the next request.
            http.header("Connection", "close");
            boolean oversize = malformed instanceof HttpResponseException refused
                    && refused.getStatus() == Refusal.Cause.TOO_LARGE.status();
            throw new Refusal(oversize ? Refusal.Cause.TOO_LARGE : Refusal.Cause.BAD_INPUT);
        }
    }

    UploadedFile file(String name) {
        return Optional.ofNullable(http.uploadedFile(name))
                .filter(file -> file.size() > 0)
                .orElseThrow(() -> new Refusal(Refusal.Cause.BAD_INPUT, PageWords.message("no-file")));
    }

    static byte[] bytes(UploadedFile file) {
        try (InputStream in = file.content()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A counted thing named in the path, from 1. */
    <T> T numbered(List<T> items) {
        String number = http.pathParam("number");
        int index = number.matches("\\d{1,6}") ? Integer.parseInt(number) - 1 : -1;
        if (index < 0 || index >= items.size()) {
            throw new Refusal(Refusal.Cause.NOT_FOUND);
        }
        return items.get(index);
    }

    /** What a redirect says was done. Only our own messages can be named. */
    Optional<Frame.Notice> done() {
        return Optional.ofNullable(http.queryParam("done"))
                .filter(what -> PageWords.has("done." + what))
                .map(this::done);
    }

    Frame.Notice done(String what) {
        return new Frame.Notice(words().say("done." + what), false);
    }

    /** Sets the status of the response, and gives the words for its page. */
    Frame.Notice refuse(Refusal refusal) {
        http.status(refusal.why().status());
        return new Frame.Notice(words().plain(refusal.reason()), true);
    }

    /** Does the job, or else what is to be done when it is turned down. */
    void attempt(Runnable job, Consumer<Frame.Notice> otherwise) {
        try {
            job.run();
        } catch (Refusal refusal) {
            otherwise.accept(refuse(refusal));
        } catch (InputException unusable) {
            otherwise.accept(refuse(new Refusal(Refusal.Cause.BAD_INPUT, unusable.reason())));
        }
    }

    void page(String template, Record view) {
        Language language = language();
        if (http.queryParam(LANGUAGE) != null) {
            // No other kind of cookie comes back inside Moodle's frame.
            String reach = "iframe".equals(http.header("Sec-Fetch-Dest")) ? "None; Secure; Partitioned" : "Lax";
            setCookie(LANGUAGE_COOKIE + "=" + language.code() + "; Path=/; SameSite=" + reach + "; Max-Age=31536000");
        }
        send(HTML, site.pages().render(template, view, language));
    }

    /** A page that is whole in itself, as those in the folder are. */
    void document(String html) {
        http.header(Headers.POLICY, Headers.policyFor(html));
        send(HTML, html);
    }

    void json(String json) {
        send("application/json; charset=utf-8", json + "\n");
    }

    void download(String name, String type, byte[] content) {
        http.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
        http.contentType(type).result(content);
    }

    void send(String type, String text) {
        http.contentType(type).result(text.getBytes(StandardCharsets.UTF_8));
    }

    void redirect(String path) {
        http.status(HttpStatus.SEE_OTHER).header("Location", path);
    }

    void setCookie(String cookie) {
        http.res()
                .addHeader("Set-Cookie", cookie + "; HttpOnly" + (site.address().isSecure() ? "; Secure" : ""));
    }
}
