package vrubka.app.web;

import java.util.LinkedHashMap;
import java.util.Map;

/** A teacher who has signed in. */
record Teacher(Client client, String home, String csrf) {
    static Teacher signIn(String url, String secret) {
        var client = new Client();
        Client.Reply page = client.follow(client.form(url + "/teacher/sign-in", Map.of("secret", secret)));
        return new Teacher(client, url + "/teacher", page.find("name=\"csrf\" value=\"(\\w+)\""));
    }

    Client.Reply get(String path) {
        return client.get(home + path);
    }

    Client.Reply post(String path, Map<String, String> fields) {
        var all = new LinkedHashMap<>(fields);
        all.put("csrf", csrf);
        return client.form(home + path, all);
    }

    /** Whatever is not named has no limit. */
    void setTerms(String name, String value) {
        post("/terms", Map.of("zone", "Europe/Moscow", name, value)).expect(303);
    }
}
