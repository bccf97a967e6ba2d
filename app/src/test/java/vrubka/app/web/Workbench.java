package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** A teacher with no scripts who fills in the forms as the pages give them, and waits for long work. */
record Workbench(Teacher teacher) {
    /** A page, with the address that it came from. */
    record Page(Client.Reply reply, Document html) {
        String text(String css) {
            return html.select(css).text();
        }

        String notice() {
            return text("#notice");
        }

        String link(String css) {
            return html.expectFirst(css).absUrl("href");
        }
    }

    /** A form as it stands on a page. */
    final class Form {
        private record Part(String name, String headers, ByteBuffer content) {}

        private final List<Part> parts = new ArrayList<>();
        private final String action;

        private Form(FormElement form) {
            action = form.absUrl("action");
            for (Connection.KeyVal field : form.formData()) {
                if (form.select("[type=file]").stream()
                        .noneMatch(file -> file.attr("name").equals(field.key()))) {
                    add(field.key(), field.value());
                }
            }
        }

        /** In place of what the field holds; with no value it is unticked. */
        Form set(String name, String... values) {
            parts.removeIf(part -> part.name().equals(name));
            List.of(values).forEach(value -> add(name, value));
            return this;
        }

        Form file(String name, String fileName, byte[] content) {
            parts.add(new Part(name, "; filename=\"" + fileName + "\"", ByteBuffer.wrap(content)));
            return this;
        }

        Form file(String name, String fileName, String content) {
            return file(name, fileName, bytes(content));
        }

        Client.Reply post() {
            var body = new ByteArrayOutputStream();
            for (Part part : parts) {
                body.writeBytes(bytes("--edge\r\nContent-Disposition: form-data; name=\"" + part.name() + "\""
                        + part.headers() + "\r\n\r\n"));
                body.write(
                        part.content().array(),
                        part.content().arrayOffset(),
                        part.content().limit());
                body.writeBytes(bytes("\r\n"));
            }
            body.writeBytes(bytes("--edge--\r\n"));
            return teacher.client()
                    .send(
                            HttpRequest.newBuilder(URI.create(action))
                                    .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())),
                            "Content-Type",
                            "multipart/form-data; boundary=edge");
        }

        /** Posts it, and gives the page on which the browser comes to rest. */
        Page send() {
            return settle(post());
        }

        private void add(String name, String value) {
            parts.add(new Part(name, "", ByteBuffer.wrap(bytes(value))));
        }
    }

    /** The page at this path under the teacher's first. */
    Page open(String path) {
        return settle(teacher.get(path));
    }

    Page follow(Page page, String css) {
        return settle(teacher.client().get(page.link(css)));
    }

    /** The form that holds the element. */
    Form form(Page page, String css) {
        return new Form((FormElement) page.html().expectFirst("main form:has(" + css + ")"));
    }

    Form form(String path) {
        return form(open(path), "[name=once]");
    }

    /** The file that the link leads to. */
    byte[] download(Page page, String css) {
        return teacher.client().bytes(page.link(css));
    }

    private Page settle(Client.Reply first) {
        Client.Reply reply = first.status() == 303 ? teacher.client().follow(first) : first;
        for (int left = 1200; !reply.header("Refresh").isEmpty(); left--) {
            assertThat(left).as("a job that never ends").isPositive();
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            reply = teacher.client().get(reply.response().uri().toString());
        }
        return new Page(reply, Jsoup.parse(reply.body(), reply.response().uri().toString()));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
