package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.KeyFactory;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.time.Clock;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import vrubka.course.io.Json;

/**
 * A platform on loopback that behaves as Moodle 4.5 was seen to: its pages, its launches and its registration. It is at
 * "localhost" and we are at "127.0.0.1", which to a browser are two sites. All names in it are made up.
 */
final class StandIn implements AutoCloseable {
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String CLIENT = "Xy7client";
    static final String DEPLOYMENT = "1";
    static final String COURSE = "7";
    static final String PICKING = "select";
    static final RSAKey FIRST_KEY = key("first");
    static final RSAKey SECOND_KEY = key("second");

    private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private static final String DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/";

    /** Somebody in a course. An empty detail is not sent. */
    record Member(String id, String course, String role, String family, String given, String email, String number) {
        static Member learner(String id, String family, String given, String email) {
            return new Member(id, COURSE, "Learner", family, given, email, "");
        }
    }

    /** What a request is answered with. */
    record Answer(int status, String body, Map<String, String> headers) {
        static Answer json(Object value) {
            return new Answer(200, Json.line(value), Map.of("Content-Type", "application/json"));
        }

        static Answer html(String body) {
            return new Answer(200, "<!DOCTYPE html>" + body, Map.of("Content-Type", "text/html; charset=utf-8"));
        }

        static Answer bare(int status) {
            return new Answer(status, "", Map.of());
        }
    }

    /** A request, with the fields of its query and its form. */
    record Request(String path, Map<String, String> fields, String body, Function<String, String> header) {}

    final List<Member> members = new CopyOnWriteArrayList<>();

    /** The custom parameters of each activity, by its id. */
    final Map<String, Object> activities = new ConcurrentHashMap<>();

    /** Paths that misbehave. */
    final Map<String, Answer> faults = new ConcurrentHashMap<>();

    final List<String> asked = new CopyOnWriteArrayList<>();
    final StandInServices services;
    volatile RSAKey key = FIRST_KEY;
    volatile String loginUrl = "";
    volatile String launchUrl = "";
    volatile String keysUrl = "";

    /** If given, the tool's key set is never fetched. */
    volatile String pem = "";

    private final HttpServer http;
    private final Clock clock;

    StandIn(Clock clock) throws IOException {
        this.clock = clock;
        services = new StandInServices(this, clock);
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        http.createContext("/moodle/", this::handle);
        http.start();
    }

    String origin() {
        return "http://localhost:" + http.getAddress().getPort();
    }

    String issuer() {
        return origin() + "/moodle";
    }

    /** The page of an activity, or of "Select content", as this member sees it. */
    String page(Member member, String activity) {
        return issuer() + "/mod/lti/view.php?" + Client.encode(loginRequest(member, activity));
    }

    Map<String, String> loginRequest(Member member, String activity) {
        return Map.of(
                "iss",
                issuer(),
                "client_id",
                CLIENT,
                "lti_deployment_id",
                DEPLOYMENT,
                "target_link_uri",
                launchUrl,
                "login_hint",
                member.id(),
                "lti_message_hint",
                Json.line(List.of(member.course(), activity, "a & b")));
    }

    /** The claims that answer an authentication request, which must be as strict as Moodle wants it. */
    ObjectNode claims(Map<String, String> request) {
        assertThat(request)
                .containsEntry("scope", "openid")
                .containsEntry("response_type", "id_token")
                .containsEntry("response_mode", "form_post")
                .containsEntry("prompt", "none")
                .containsEntry("client_id", CLIENT)
                .containsEntry("redirect_uri", launchUrl);
        JsonNode hint = Lesson.parse(request.get("lti_message_hint"));
        Member member = members.stream()
                .filter(each -> each.id().equals(request.get("login_hint"))
                        && each.course().equals(hint.get(0).asText()))
                .findFirst()
                .orElseThrow();
        String activity = hint.get(1).asText();
        long now = clock.instant().getEpochSecond();
        ObjectNode claims = Lesson.JSON.createObjectNode();
        claims.put("iss", issuer()).put("aud", CLIENT).put("sub", member.id()).put("nonce", request.get("nonce"));
        claims.put("iat", now).put("exp", now + 60);
        claims.put("family_name", member.family()).put("given_name", member.given());
        claims.put("name", member.given() + " " + member.family()).put("email", member.email());
        claims.put(LTI + "version", "1.3.0").put(LTI + "deployment_id", DEPLOYMENT);
        claims.putArray(LTI + "roles").add("http://purl.imsglobal.org/vocab/lis/v2/membership#" + member.role());
        claims.putObject(LTI + "context").put("id", member.course()).put("title", "КДиП <" + member.course() + ">");
        claims.putObject(LTI + "lis").put("person_sourcedid", member.number());
        claims.putObject(LTI + "ext").put("user_username", "user" + member.id());
        claims.putObject(LTI + "launch_presentation").put("locale", "ru");
        claims.putObject("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .put("context_memberships_url", services.roster(member.course()));
        if (activity.equals(PICKING)) {
            claims.put(LTI + "message_type", "LtiDeepLinkingRequest");
            claims.putObject(DEEP + "deep_linking_settings")
                    .put("deep_link_return_url", issuer() + "/mod/lti/contentitem_return.php?course=7&id=1")
                    .put("data", "kept as it is");
        } else {
            claims.put(LTI + "message_type", "LtiResourceLinkRequest");
            claims.putObject(LTI + "resource_link").put("id", activity).put("title", "Элемент " + activity);
            claims.set(LTI + "custom", Lesson.JSON.valueToTree(activities.getOrDefault(activity, Map.of())));
            claims.putObject("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
                    .put("lineitem", services.lineItem(member.course(), activity));
        }
        return claims;
    }

    static String sign(JsonNode claims, RSAKey key, JWSAlgorithm algorithm) {
        var token = new JWSObject(
                new JWSHeader.Builder(algorithm).keyID(key.getKeyID()).build(), new Payload(claims.toString()));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    /** The claims of a token that the tool has signed and that is good now. */
    JsonNode fromTool(String text) throws Exception {
        var token = SignedJWT.parse(text);
        RSAPublicKey own = pem.isEmpty()
                ? JWKSet.parse(new Client().get(keysUrl).expect(200).body())
                        .getKeyByKeyId(token.getHeader().getKeyID())
                        .toRSAKey()
                        .toRSAPublicKey()
                : (RSAPublicKey) KeyFactory.getInstance("RSA")
                        .generatePublic(new X509EncodedKeySpec(
                                Base64.getMimeDecoder().decode(pem.replaceAll("-----.*?-----", ""))));
        assertThat(token.verify(new RSASSAVerifier(own))).isTrue();
        JsonNode claims = Lesson.parse(token.getPayload().toString());
        assertThat(clock.instant().getEpochSecond())
                .isBetween(claims.get("iat").asLong(), claims.get("exp").asLong());
        assertThat(claims.get("iss").asText()).isEqualTo(CLIENT);
        return claims;
    }

    static Map<String, String> fields(String encoded) {
        var fields = new HashMap<String, String>();
        for (String field : encoded.split("&", -1)) {
            String[] parts = field.split("=", 2);
            if (parts.length == 2) {
                fields.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        return fields;
    }

    private void handle(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath().substring("/moodle/mod/lti/".length());
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        Map<String, String> fields =
                fields(exchange.getRequestURI().getRawQuery() + "&" + (body.startsWith("{") ? "" : body));
        asked.add(path);
        Answer answer;
        try {
            answer = faults.containsKey(path)
                    ? faults.get(path)
                    : answer(new Request(path, fields, body, exchange.getRequestHeaders()::getFirst));
        } catch (Exception | AssertionError refused) {
            answer = new Answer(400, String.valueOf(refused), Map.of());
        }
        byte[] bytes = answer.body().getBytes(StandardCharsets.UTF_8);
        answer.headers().forEach(exchange.getResponseHeaders()::add);
        exchange.sendResponseHeaders(answer.status(), bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private Answer answer(Request request) throws Exception {
        Map<String, String> fields = request.fields();
        return switch (request.path()) {
            case "view.php" -> framing("launch.php?" + Client.encode(fields));
            case "startltiadvregistration.php" -> framing(registrationRequest(fields.get("url")));
            case "launch.php" -> posting(loginUrl, fields);
            case "auth.php" ->
                posting(
                        launchUrl,
                        Map.of(
                                "state",
                                fields.get("state"),
                                "id_token",
                                sign(claims(fields), key, JWSAlgorithm.RS256)));
            case "certs.php" -> Answer.json(new JWKSet(key).toJSONObject());
            case "contentitem_return.php" -> addActivity(fromTool(fields.get("JWT")));
            case "openid-configuration.php" -> Answer.json(configuration());
            case "openid-registration.php" -> register(request);
            default -> services.answer(request);
        };
    }

    String registrationRequest(String toolUrl) {
        return toolUrl + "?"
                + Client.encode(Map.of(
                        "openid_configuration",
                        issuer() + "/mod/lti/openid-configuration.php",
                        "registration_token",
                        "once"));
    }

    Map<String, String> configuration() {
        return new HashMap<>(Map.of(
                "issuer", issuer(),
                "authorization_endpoint", issuer() + "/mod/lti/auth.php",
                "token_endpoint", issuer() + "/mod/lti/token.php",
                "jwks_uri", issuer() + "/mod/lti/certs.php",
                "registration_endpoint", issuer() + "/mod/lti/openid-registration.php"));
    }

    private Answer register(Request request) {
        JsonNode tool = Lesson.parse(request.body());
        assertThat(request.header().apply("Authorization")).isEqualTo("Bearer once");
        assertThat(tool.get("token_endpoint_auth_method").asText()).isEqualTo("private_key_jwt");
        assertThat(tool.get("response_types").toString()).contains("id_token");
        assertThat(tool.get(TOOL).get("domain").asText())
                .isEqualTo(URI.create(tool.get(TOOL).get("target_link_uri").asText())
                        .getAuthority());
        assertThat(tool.get(TOOL).get("claims").toString()).contains("\"name\"", "\"email\"");
        assertThat(tool.get(TOOL).get("messages").toString()).contains("LtiDeepLinkingRequest");
        keysUrl = tool.get("jwks_uri").asText();
        loginUrl = tool.get("initiate_login_uri").asText();
        launchUrl = tool.get("redirect_uris").get(0).asText();
        services.granted.retainAll(List.of(tool.get("scope").asText().split(" ", -1)));
        return Answer.json(Map.of("client_id", CLIENT, TOOL, Map.of("deployment_id", DEPLOYMENT)));
    }

    /** Activities are numbered from 1. */
    private Answer addActivity(JsonNode reply) {
        assertThat(reply.get("aud").asText()).isEqualTo(issuer());
        assertThat(reply.get(LTI + "message_type").asText()).isEqualTo("LtiDeepLinkingResponse");
        assertThat(reply.get(LTI + "deployment_id").asText()).isEqualTo(DEPLOYMENT);
        assertThat(reply.get(DEEP + "data").asText()).isEqualTo("kept as it is");
        JsonNode item = reply.get(DEEP + "content_items").get(0);
        assertThat(item.get("lineItem").get("scoreMaximum").asInt()).isEqualTo(100);
        activities.put(String.valueOf(activities.size() + 1), item.get("custom"));
        return Answer.html("Added " + item.get("title").asText());
    }

    private static Answer framing(String url) {
        return Answer.html("<html lang=en><title>Stand-in</title><meta name=viewport content='width=device-width'>"
                + "<link rel=icon href=data:,><body style='margin:0'>"
                + "<script>onmessage = e => document.body.textContent = e.data.subject ?? ''</script>"
                + "<iframe title=tool style='border:0;width:100%;height:98vh' src=\"" + url + "\"></iframe>");
    }

    private static Answer posting(String url, Map<String, String> fields) {
        var form = new StringBuilder("<form method=post action=\"" + url + "\">");
        fields.forEach((name, value) -> form.append("<input type=hidden name=" + name + " value='" + value + "'>"));
        return Answer.html(form + "</form><script>document.forms[0].submit()</script>");
    }

    private static RSAKey key(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
