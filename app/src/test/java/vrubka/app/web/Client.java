package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A browser with no scripts, which keeps cookies and follows no redirect unasked. */
final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    /** A response. */
    record Reply(HttpResponse<String> response) {
        String body() {
            return response.body();
        }

        int status() {
            return response.statusCode();
        }

        Reply expect(int status) {
            assertThat(status()).as(body()).isEqualTo(status);
            return this;
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        JsonNode json() {
            return Lesson.parse(body());
        }

        /** The words of the div with this id, which holds no other. */
        String text(String id) {
            return find("(?s)id=\"" + id + "\"[^>]*>(.*?)</div>")
                    .replaceAll("<[^>]*>", " ")
                    .replaceAll("[\\s\\h]+", " ")
                    .strip();
        }

        /** The first group of the pattern's first match. */
        String find(String pattern) {
            Matcher found = Pattern.compile(pattern).matcher(body());
            assertThat(found.find()).as(body()).isTrue();
            return found.group(1);
        }
    }

    static String api(String link) {
        return link.replace("/s/", "/api/v1/");
    }

    Reply get(String url, String... headers) {
        return send(HttpRequest.newBuilder(URI.create(url)), headers);
    }

    /** A download, which is no text. */
    byte[] bytes(String url) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Cookie", String.join("; ", cookies.values()))
                .build();
        HttpResponse<byte[]> response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body();
    }

    Reply follow(Reply redirect) {
        return get(redirect.response()
                .uri()
                .resolve(redirect.expect(303).header("Location"))
                .toString());
    }

    Reply post(String url, String body, String... headers) {
        return send(HttpRequest.newBuilder(URI.create(url)).POST(HttpRequest.BodyPublishers.ofString(body)), headers);
    }

    Reply form(String url, Map<String, String> fields) {
        return post(url, encode(fields), "Content-Type", "application/x-www-form-urlencoded");
    }

    /** Presses a button of a form with these fields. */
    Reply press(String url, String action, Map<String, String> fields) {
        var all = new LinkedHashMap<>(fields);
        all.put("action", action);
        return form(url, all);
    }

    Reply upload(String url, Map<String, String> fields, String name, String content) {
        var body = new StringBuilder();
        String part = "--edge\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        fields.forEach((key, value) -> body.append(String.format(Locale.ROOT, part, key, "", value)));
        body.append(String.format(Locale.ROOT, part, name, "; filename=\"given.txt\"", content));
        return post(url, body + "--edge--\r\n", "Content-Type", "multipart/form-data; boundary=edge");
    }

    static String encode(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> URLEncoder.encode(field.getKey(), StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
    }

    Reply send(HttpRequest.Builder request, String... headers) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (!cookies.isEmpty()) {
            request.header("Cookie", String.join("; ", cookies.values()));
        }
        HttpResponse<String> response = HTTP.sendAsync(
                        request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        response.headers()
                .allValues("Set-Cookie")
                .forEach(cookie -> cookies.put(cookie.replaceAll("=.*", ""), cookie.replaceAll(";.*", "")));
        return new Reply(response);
    }
}
