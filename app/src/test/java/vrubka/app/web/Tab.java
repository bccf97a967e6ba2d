package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A page of a student's forms, left open in a browser with no scripts. It sends every field, as it was loaded or as it was typed. */
record Tab(Client client, String link, Map<String, String> fields) {
    private static final Pattern FIELD = Pattern.compile(
            "<input [^>]*name=\"([^\"]+)\" value=\"([^\"]*)\"|<select [^>]*name=\"([^\"]+)\"(?:.*value=\"(\\w+)\" selected)?");

    static Tab open(String link) {
        var client = new Client();
        return new Tab(client, link, fieldsOf(client.get(link + "/tasks")));
    }

    /** The page of one task, which posts to its own address. */
    static Tab open(String link, int task) {
        var client = new Client();
        return new Tab(client, link + "/tasks/" + task, fieldsOf(client.get(link + "/tasks/" + task)));
    }

    /** As the first release made it: nothing in it says what it was loaded with. */
    static Tab ofFirstRelease(String link) {
        Tab tab = open(link);
        tab.fields.remove("base");
        return tab;
    }

    /** The answers that a page loaded now would show. */
    static Map<String, String> draft(String link) {
        Map<String, String> fields = ofFirstRelease(link).fields;
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    /** Presses the button on the page that asks before gaps are handed in. */
    static Client.Reply confirm(String link, Client.Reply question) {
        var client = new Client();
        return client.follow(client.press(link, "hand-in", fieldsOf(question)));
    }

    Tab type(Map<String, String> texts) {
        assertThat(fields).containsKeys(texts.keySet().toArray(String[]::new));
        fields.putAll(texts);
        return this;
    }

    /** Gives the page that the button leads to. */
    Client.Reply press(String action) {
        return arrive(client.press(link, action, fields));
    }

    /** The same for a button that leads to this place under the student's link. */
    Client.Reply go(String path) {
        var all = new LinkedHashMap<>(fields);
        all.put("go", path);
        return arrive(client.form(link, all));
    }

    private Client.Reply arrive(Client.Reply reply) {
        return reply.status() == 303 ? client.follow(reply) : reply;
    }

    private static Map<String, String> fieldsOf(Client.Reply page) {
        var fields = new LinkedHashMap<String, String>();
        FIELD.matcher(page.expect(200).body())
                .results()
                .forEach(field -> fields.put(
                        Objects.requireNonNullElse(field.group(1), field.group(3)),
                        field.group(1) != null
                                ? field.group(2).replace("&quot;", "\"")
                                : Objects.requireNonNullElse(field.group(4), "")));
        return fields;
    }
}
