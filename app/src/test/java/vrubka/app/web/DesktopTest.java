package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import vrubka.solver.text.Language;
import vrubka.web.Server;
import vrubka.web.desktop.Adapter;
import vrubka.web.desktop.Tickets;

/** A server that was started from the desktop. Other addresses of loopback, which macOS lacks, stand for its networks. */
@DisabledOnOs(OS.MAC)
class DesktopTest extends ServedTest {
    private static final Adapter VPN = new Adapter("Radmin VPN Ethernet Adapter", "127.0.0.3");
    private static final Adapter WIFI = new Adapter("Intel(R) Wi-Fi 6 AX201", "127.0.0.2");
    private static final Adapter WIFI_NEXT_DAY = new Adapter(WIFI.name(), "127.0.0.4");

    private volatile List<Adapter> adapters = List.of(VPN, WIFI);

    @BeforeEach
    void issue() throws IOException {
        lesson.issue(Lesson.CLASS, "tension");
    }

    @Test
    void aTicketSignsInOnceInTimeAndOnlyAtTheComputer() {
        Teacher teacher = open();
        letIn(teacher, WIFI);
        String ticket = ticket(clock);
        assertThat(entering(phones(WIFI) + ticket)).isEqualTo(401);
        assertThat(entering(server.url() + ticket, "X-Forwarded-For", "127.0.0.9"))
                .isEqualTo(401);
        assertThat(entering(server.url() + ticket)).isEqualTo(200);
        assertThat(entering(server.url() + ticket)).isEqualTo(401);

        assertThat(entering(server.url() + ticket(Clock.offset(clock, Duration.ofSeconds(-121)))))
                .isEqualTo(401);
        assertThat(entering(server.url() + "/teacher/enter?ticket=../server.lock"))
                .isEqualTo(401);
        assertThat(entering(server.url() + "/teacher/enter")).isEqualTo(401);
    }

    @Test
    void serveTakesNoTicketAndHasNoPageOfTheNetwork() {
        start();
        client.get(server.url() + ticket(clock)).expect(404);
        teacher().get("/network").expect(404);
    }

    @Test
    void theNetworkIsLetInAfterAQuestionAndStaysSoUntilItIsShutOut() throws IOException {
        Teacher teacher = open();
        assertThat(teacher.get("").body())
                .contains("Открыть доступ с телефонов")
                .doesNotContain("--host");
        assertThat(teacher.get("/network").find("value=\"([\\d.]+)\" checked")).isEqualTo(WIFI.host());
        assertThat(teacher.post("/network/open", Map.of("host", WIFI.host()))
                        .expect(200)
                        .body())
                .contains("не шифруется");
        assertShut(WIFI);

        letIn(teacher, WIFI);
        String link = lesson.links().get(0);
        assertThat(link).startsWith(phones(WIFI) + "/s/");
        assertThat(Files.readString(lesson.folder().resolve(Server.CARDS))).contains(link);
        client.get(link).expect(200);
        assertShut(VPN);

        teacher = open();
        assertThat(lesson.links()).contains(link);
        client.get(link).expect(200);
        assertThat(teacher.get("").body()).doesNotContain("id=\"banner\"");

        teacher.post("/network/close", Map.of("confirmed", "1")).expect(303);
        assertShut(WIFI);
        assertThat(lesson.links().get(0)).startsWith(server.url());
        open();
        assertShut(WIFI);
    }

    @Test
    void aChangedAddressIsToldAndNotOpenedUnasked() throws IOException {
        letIn(open(), WIFI);
        String given = lesson.links().get(0);
        adapters = List.of(WIFI_NEXT_DAY);
        Teacher teacher = open();
        assertThat(teacher.get("/terms").body()).contains("ссылки сейчас не работают", phones(WIFI));
        assertShut(WIFI_NEXT_DAY);
        assertThat(lesson.links()).contains(given);

        adapters = List.of(WIFI, WIFI_NEXT_DAY);
        assertThat(teacher.get("/network").body()).doesNotContain("не работают");
        client.get(given).expect(200);

        assertThat(teacher.post("/network/open", Map.of("host", WIFI_NEXT_DAY.host()))
                        .body())
                .contains("раздать заново");
        assertThat(letIn(teacher, WIFI_NEXT_DAY).header("Location")).endsWith("network-moved");
        assertThat(lesson.links()).contains(given.replace(WIFI.host(), WIFI_NEXT_DAY.host()));
        assertShut(WIFI);
    }

    @Test
    void aTakenPortIsToldAndTheLinksWaitForIt() throws IOException {
        letIn(open(), WIFI);
        String given = lesson.links().get(0);
        int port = URI.create(given).getPort();
        server.close();
        Teacher teacher;
        try (var local = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
                var outer = new ServerSocket(port, 1, InetAddress.getByName(WIFI.host()))) {
            teacher = open();
            assertThat(server.url()).doesNotEndWith(":" + local.getLocalPort());
            assertThat(teacher.get("").body()).contains(outer.getLocalPort() + " занят другой программой");
        }
        assertThat(teacher.get("/network").body()).doesNotContain("не работают");
        client.get(given).expect(200);
        open();
        assertThat(server.url()).endsWith(":" + port);
    }

    @Test
    void onlyTheComputersOwnNetworksAreOpenedAndOnlyFromIt() {
        Teacher teacher = open();
        assertThat(teacher.post("/network/open", Map.of("host", "127.0.0.9", "confirmed", "1"))
                        .expect(400)
                        .body())
                .contains("Выберите сеть заново");
        letIn(teacher, WIFI);
        Teacher.signIn(phones(WIFI), secret)
                .post("/network/close", Map.of("confirmed", "1"))
                .expect(403);
        client.get(phones(WIFI) + "/").expect(200);
    }

    @Test
    void aFolderThatServeHasHadKeepsItsPort() throws IOException {
        start();
        List<String> links = lesson.links();
        open();
        assertThat(lesson.links()).isEqualTo(links);
    }

    @Test
    void theTeacherLetsPhonesInFromTheFirstPage() throws IOException {
        open();
        try (var browser = Browser.open(1100, 900, false)) {
            browser.driver().get(server.url() + ticket(clock));
            browser.find("#banner a").click();
            browser.await("h1", "Сеть аудитории");
            browser.assertAccessible();
            browser.press("Открыть доступ", "не шифруется");
            browser.find("main form button").click();
            browser.await("main", phones(WIFI));
            browser.assertAccessible();
            browser.shoot("network", "body");
        }
    }

    /** Starts, or starts again, and comes in as the browser does. */
    private Teacher open() {
        if (server != null) {
            server.close();
        }
        server = Server.startOnDesktop(
                lesson.folder(), Language.RU, () -> adapters, clock, trouble -> log.add(trouble.in(Language.EN)));
        server.newSecret().ifPresent(drawn -> secret = drawn);
        var browser = new Client();
        Client.Reply page =
                browser.follow(browser.get(server.url() + ticket(clock))).expect(200);
        return new Teacher(browser, server.teacherUrl(), page.find("name=\"csrf\" value=\"(\\w+)\""));
    }

    private String ticket(Clock when) {
        return new Tickets(lesson.folder(), when).issue();
    }

    private static int entering(String url, String... headers) {
        var browser = new Client();
        return browser.follow(browser.get(url, headers)).status();
    }

    private static Client.Reply letIn(Teacher teacher, Adapter adapter) {
        return teacher.post("/network/open", Map.of("host", adapter.host(), "confirmed", "1"))
                .expect(303);
    }

    private String phones(Adapter adapter) {
        return "http://" + adapter.host() + ":"
                + server.desktop().orElseThrow().remembered().port();
    }

    private void assertShut(Adapter adapter) {
        assertThatThrownBy(() -> client.get(phones(adapter) + "/")).hasCauseInstanceOf(ConnectException.class);
    }
}
