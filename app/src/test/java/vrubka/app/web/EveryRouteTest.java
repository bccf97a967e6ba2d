package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.http.HandlerType;
import io.javalin.router.Endpoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.deal.Assignee;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Language;
import vrubka.web.pages.Address;
import vrubka.web.routes.Routes;
import vrubka.web.routes.Site;

/** Walks all the routes that Javalin is given, under a published path and with awkward text in every field. */
class EveryRouteTest extends ServedTest {
    private static final String ROOT = "/kdip";
    private static final String PUBLISHED = "https://vrubka.example" + ROOT;
    private static final Pattern OUTSIDE = Pattern.compile("(https://vrubka\\.example)?/(?!kdip(/|$)).*");
    private static final String AWKWARD = "=1+1 <blink>\"'&${7*7}{0}";

    private final SoftAssertions softly = new SoftAssertions();
    private final Map<String, String> parameters = new HashMap<>(
            Map.of("number", "1", "type", "tension", "page", "sheet", "name", "abc", "invitation", "none"));
    private final List<Endpoint> routes = routes();
    private Teacher teacher;
    private boolean inCourse;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyRouteIsGuardedAndKeepsTextAsText(boolean course) throws IOException {
        inCourse = course;
        fillTheFolder();

        for (Endpoint route : routes) {
            if (route.path.matches("(" + ROOT + ")?/teacher(?!/sign-in).*")) {
                refusesOthers(route);
            }
            if (route.method.equals(HandlerType.GET) && route.path.startsWith(ROOT)) {
                opens(route.path, "ru");
                opens(route.path, "en");
            }
        }
        for (Endpoint route : routes) {
            if (route.method.equals(HandlerType.POST)
                    && route.path.startsWith(ROOT)
                    && !route.path.endsWith("/sign-out")) {
                Client.Reply blank = teacher.client().form(address(route.path), Map.of("csrf", teacher.csrf()));
                softly.assertThat(blank.status())
                        .as("a blank form to " + route.path)
                        .isLessThan(500);
                inspect(blank, route.path);
            }
        }
        softly.assertAll();
    }

    /** Registering the routes touches nothing but the address and the clock. */
    private List<Endpoint> routes() {
        var site = new Site(
                null,
                null,
                null,
                null,
                Address.parse(PUBLISHED),
                Optional.empty(),
                () -> {},
                Language.RU,
                false,
                clock,
                trouble -> {});
        List<Endpoint> all = Javalin.create(config -> new Routes(site).addTo(config.routes))
                .unsafe
                .internalRouter
                .allHttpHandlers()
                .stream()
                .map(parsed -> parsed.endpoint)
                .filter(route -> route.method.isHttpMethod())
                .toList();
        assertThat(all).hasSizeGreaterThan(200);
        return all;
    }

    private void fillTheFolder() throws IOException {
        start(Optional.of(PUBLISHED), false);
        teacher = Teacher.signIn(server.url() + ROOT, secret);
        var bench = new Workbench(teacher);
        String cell = "\"" + AWKWARD.replace("\"", "\"\"");
        String list = "ФИО;Группа\n" + cell + " Анна\";" + cell + "\"\nПримеров Борис;А-1\n";
        if (inCourse) {
            bench.form(bench.open(""), "#course-roster")
                    .set("title", AWKWARD)
                    .file("roster", "<blink>.csv", list)
                    .send();
        }
        Workbench.Form first = bench.form("/new").set("title", AWKWARD).set("type", "tension");
        Workbench.Page made = (inCourse ? first : first.file("roster", "<blink>.csv", list)).send();
        String home = made.link("#next").substring(teacher.home().length());
        String name = URI.create(home).getPath().replace("/a/", "");
        parameters.put("assignment", inCourse ? home.replace("/a/", "") : "none");
        Path folder = lesson.folder().resolve(name);
        Assignee anna = new AssignmentFolder(folder).read().assignees().get(0);
        String page = home + "/students/" + anna.student().id();
        parameters.put("student", anna.student().id());
        String token = lesson.links().get(0).replaceFirst(".*/", "");
        parameters.put(
                "token",
                inCourse
                        ? client.get(server.url() + "/api/v1/" + token)
                                .json()
                                .findValuesAsText("token")
                                .get(0)
                        : token);
        inspect(client.get(server.url() + "/s/" + token).expect(200), "the given link");

        String api = address("/api/v1/{token}");
        client.post(api + "/hand-in", Lesson.submission(anna, 2)).expect(200);
        teacher.post(page + "/redeal", Map.of("reason", AWKWARD, "confirmed", "yes"))
                .expect(200);
        String work = Lesson.submission(
                new AssignmentFolder(folder).read().assignees().get(0), 1);
        client.post(api + "/check", work).expect(200);
        var own = new Workbench(new Teacher(client, address(ROOT + "/s/{token}"), ""));
        Workbench.Page attachments = own.open("/attachments");
        own.form(attachments, "[type=file]")
                .file(attachments.html().expectFirst("[type=file]").attr("name"), "=<blink>'${1}.pdf", "%PDF-1.4")
                .post()
                .expect(303);
        inspect(
                bench.form(home + "/upload")
                        .file("files", "=<blink>.json", work)
                        .file("files", "<blink>.zip", "PK\3\4")
                        .send()
                        .reply(),
                "an upload");
        bench.form(bench.open(home + "/rubric"), "[name=criterion]")
                .set("title", AWKWARD)
                .set("weight", "20")
                .set("criterion-id", "")
                .set("criterion", AWKWARD)
                .set("most", "5")
                .post()
                .expect(303);
        bench.form(bench.open(page), "[name=points]")
                .set("points", "4")
                .set("comment", AWKWARD)
                .post()
                .expect(303);
        teacher.post(page + "/override", Map.of("score", "70", "comment", AWKWARD))
                .expect(303);
        teacher.post(home + "/terms", Map.of("zone", "Europe/Moscow", "released", "on"))
                .expect(303);
        if (inCourse) {
            teacher.post(home + "/defence", Map.of("student", anna.student().id(), "confirmed", "yes"))
                    .expect(200);
        }
        Workbench.Page backup = bench.form("/backup").send();
        parameters.put("id", backup.html().location().replaceFirst(".*/", ""));
        assertThat(bench.open(home).text("#class")).contains("<blink>\"'&${7*7}{0}");
    }

    private void refusesOthers(Endpoint route) {
        String address = address(route.path);
        String token = parameters.get("token");
        if (route.method.equals(HandlerType.GET)) {
            softly.assertThat(client.get(address + "?token=" + token, "Authorization", "Bearer " + token)
                            .status())
                    .as("a student at " + route.path)
                    .isEqualTo(401);
            return;
        }
        softly.assertThat(client.form(address, Map.of("csrf", teacher.csrf(), "secret", token))
                        .status())
                .as("a student at " + route.path)
                .isEqualTo(401);
        // An address under a missing assignment is not found before its form is read.
        softly.assertThat(teacher.client()
                        .form(address, Map.of("confirmed", "yes"))
                        .status())
                .as("no token at " + route.path)
                .isIn(403, isMounted(route.path) ? 403 : 404);
    }

    private void opens(String path, String language) throws IOException {
        String address = address(path) + "?lang=" + language;
        Client.Reply reply = teacher.client().get(address);
        if (path.contains("/lti/") || path.endsWith("/static/{name}") || !isMounted(path)) {
            softly.assertThat(reply.status()).as(path).isLessThan(500);
        } else {
            softly.assertThat(reply.status()).as(path).isIn(200, 303);
        }
        inspect(reply, path);
        if (reply.status() == 200 && path.endsWith(".xlsx")) {
            try (var book =
                    new XSSFWorkbook(new ByteArrayInputStream(teacher.client().bytes(address)))) {
                book.forEach(sheet -> sheet.forEach(row ->
                        row.forEach(cell -> softly.assertThat(cell.getCellType() == CellType.FORMULA
                                        && cell.getCellFormula().contains("1+1"))
                                .as(path)
                                .isFalse())));
            }
        }
    }

    /** A lone assignment has no pages of a course's, and in a course an assignment's pages are under its name. */
    private boolean isMounted(String path) {
        if (!inCourse) {
            return !path.matches(".*(/a/\\{assignment}.*|/course/.*|/defence)");
        }
        String named = path.replaceFirst("/teacher", "/teacher/a/{assignment}");
        return !path.contains("/teacher") || routes.stream().noneMatch(route -> route.path.equals(named));
    }

    private void inspect(Client.Reply reply, String where) {
        softly.assertThat(reply.header("Location")).as(where).matches("|" + ROOT + "/.*");
        softly.assertThat(reply.header("Content-Disposition")).as(where).doesNotContain("<");
        if (reply.header("Content-Type").startsWith("text/csv")) {
            softly.assertThat(reply.body()).as(where).doesNotContainPattern("(?m)(^|[;,])\"?=1");
        }
        if (!reply.header("Content-Type").startsWith("text/html")) {
            return;
        }
        Document page = Jsoup.parse(reply.body());
        softly.assertThat(page.select("blink")).as(where).isEmpty();
        softly.assertThat(page.text())
                .as(where)
                .doesNotContain("&49", "&lt;", "&amp;", ".vrubka", " --same", "vrubka issue");
        var values = new ArrayList<String>();
        for (Element element : page.getAllElements()) {
            element.attributes().forEach(attribute -> values.add(attribute.getValue()));
        }
        softly.assertThat(values.stream().filter(OUTSIDE.asMatchPredicate()).toList())
                .as(where)
                .isEmpty();
    }

    private String address(String path) {
        String filled = path;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            filled = filled.replace("{" + parameter.getKey() + "}", parameter.getValue());
        }
        return server.url() + filled;
    }
}
