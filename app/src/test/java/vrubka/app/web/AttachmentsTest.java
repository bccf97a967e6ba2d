package vrubka.app.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Photos and PDFs of a student's working. */
class AttachmentsTest extends ServedTest {
    private static final int MEGABYTE = 1 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record File(String name, byte[] content) {
        File(String name, String content) {
            this(name, content.getBytes(ISO_8859_1));
        }
    }

    private String link;
    private String list;
    private String record;

    /** A PNG of one pixel. */
    private static byte[] picture() {
        return Base64.getDecoder()
                .decode(
                        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8/5+hHgAHggJ/PchI7wAAAABJRU5ErkJggg==");
    }

    @BeforeEach
    void serveOneTask() throws IOException {
        link = serve("tension");
        list = link + "/attachments";
        record = "/students/" + lesson.assignee(0).student().id();
    }

    @Test
    void aFileIsToldByItsContentAndOutlivesARestart() throws IOException {
        send(
                        list,
                        new File("a.pdf", picture()),
                        new File("b", "\u00ff\u00d8\u00ff\u00e1Exif"),
                        new File("c.txt", "RIFF\n\0\0\0WEBPVP8 "),
                        new File("d.HEIC", "\0\0\0\30ftypheic\0\0\0\0mif1heic"),
                        new File("e.jpg", "\0\0\0\30ftypmif1\0\0\0\0mif1heic"),
                        new File("f.html", "%PDF-1.7\n<script>"))
                .expect(303);
        restart();

        assertThat(IntStream.rangeClosed(1, 6)
                        .mapToObj(number -> client.get(list + "/" + number))
                        .map(file -> file.header("Content-Type") + " "
                                + file.header("Content-Disposition").replaceAll(";.*", "")))
                .containsExactly(
                        "image/png inline",
                        "image/jpeg inline",
                        "image/webp inline",
                        "image/heic attachment",
                        "image/heic attachment",
                        "application/pdf attachment");
        Client.Reply pdf = teacher().get(record + "/attachments/6");
        assertThat(pdf.body()).isEqualTo("%PDF-1.7\n<script>");
        assertThat(pdf.header("Content-Security-Policy")).contains("sandbox", "default-src 'none'");
        assertThat(pdf.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(kept().resolve("001.png")).hasBinaryContent(picture());
        assertThat(client.get(link).body()).contains("Вложения: 6");
        assertThat(Lesson.attempt("grade", lesson.folder(), lesson.folder()).err())
                .doesNotContain("attachments");
    }

    @Test
    void oneUnfitFileIsNamedAndNothingIsAttached() {
        for (String content : List.of(
                "<svg xmlns='http://www.w3.org/2000/svg'/>",
                "<html>%PDF-1.4",
                "PK\3\4",
                "\0\0\0\30ftypmif1\0\0\0\0mif1avif",
                "")) {
            assertThat(send(list, pdf(1, 10), new File("лист.jpg", content))
                            .expect(400)
                            .text("notice"))
                    .contains("Ничего не приложено", "«лист.jpg»");
        }
        assertThat(send(list, new File("", "")).expect(400).text("notice")).contains("Файл не выбран");
        assertThat(kept()).doesNotExist();
    }

    @Test
    void aNameStaysText() {
        send(list, new File("../../C:\\\\фото\\\\<img src=x> ${1} & 'Ё'\u202egpj.pdf", "%PDF-"))
                .expect(303);

        for (Client.Reply page : List.of(client.get(list), teacher().get(record))) {
            assertThat(page.body())
                    .contains("_img src=x_ ${1} &amp; &#39;Ё&#39;_gpj.pdf")
                    .doesNotContain("C:");
        }
        assertThat(kept().toFile().list()).containsExactlyInAnyOrder("001.pdf", "index.json");
    }

    @Test
    void theLimitsAreStatedAndKept() throws IOException {
        assertThat(client.get(list).body()).contains("до 15 МБ", "до 20 файлов и до 60 МБ");
        assertThat(send(list, pdf(1, 15 * MEGABYTE + 1)).expect(400).text("notice"))
                .contains("«1.pdf» больше 15 МБ");
        send(list, IntStream.range(0, 4).mapToObj(i -> pdf(i, 15 * MEGABYTE)).toArray(File[]::new))
                .expect(303);

        assertThat(send(list, pdf(5, 10)).expect(413).text("notice")).contains("до 60 МБ");
        assertThat(statusBeforeTheBody(2 * MEGABYTE)).contains("413");
        try (Stream<Path> spooled = Files.list(lesson.folder().resolve(".vrubka/uploads"))) {
            assertThat(spooled).isEmpty();
        }
    }

    @Test
    void removedFilesMakeRoomButNotForEver() {
        for (int round = 0; round < 3; round++) {
            send(list, IntStream.range(0, 20).mapToObj(i -> pdf(i, 10)).toArray(File[]::new))
                    .expect(303);
            assertThat(send(list, pdf(20, 10)).expect(413).text("notice")).contains("не больше 20 файлов");
            for (int i = 1; i <= 20; i++) {
                client.post(list + "/" + (20 * round + i) + "/remove", "").expect(303);
            }
        }

        assertThat(send(list, pdf(0, 10)).expect(413).text("notice")).contains("вместе с убранными");
    }

    @Test
    void filesSentAtOnceAreAllKeptAndADoubleTapCountsOnce() {
        atOnce(8, i -> send(list, pdf(i / 2, 100)).expect(303));

        assertThat(client.get(link).body()).contains("Вложения: 4");
    }

    @Test
    void removingAsksFirstAndLeavesTheFileOnRecord() {
        send(list, pdf(1, 10)).expect(303);

        assertThat(client.get(list).body()).contains("/1/remove");
        assertThat(client.get(list + "/1/remove").body()).contains("Убрать этот файл", "1.pdf");
        client.get(list + "/1").expect(200);
        assertThat(client.follow(client.post(list + "/1/remove", "")).body()).doesNotContain("1.pdf");

        client.get(list + "/1").expect(404);
        assertThat(teacher().get(record).body()).contains("Вложения: 0", "1.pdf", "Убран 02.03.2026 12:00:00");
        teacher().get(record + "/attachments/1").expect(200);
    }

    @Test
    void nothingChangesOnceHandingInHasClosed() throws IOException {
        send(list, pdf(1, 10)).expect(303);
        teacher().setTerms("deadline", "2026-03-02T13:00");
        clock.set("2026-03-02T11:00:00Z");

        assertThat(send(list, pdf(2, 10)).expect(403).text("notice")).contains("Срок сдачи истёк");
        assertThat(statusBeforeTheBody(MEGABYTE)).contains("403");
        client.post(list + "/1/remove", "").expect(403);
        assertThat(client.get(list).body()).contains("1.pdf").doesNotContain("2.pdf", "<form", "/remove");
    }

    @Test
    void anIndexOfFormat1OpensAndAnEarlierVariantsFilesAreTheTeachersAlone() throws IOException {
        Files.writeString(
                Files.createDirectories(kept()).resolve("index.json"),
                Files.readString(Path.of("src/test/resources/attachments-format-1.json"))
                        .replace("TASK", lesson.assignee(0).tasks().get(0).id()));

        send(list, pdf(7, 10)).expect(303);

        assertThat(kept().resolve("003.pdf")).exists();
        assertThat(client.get(list).body()).contains("7.pdf").doesNotContain("лист 1", "первый вариант");
        assertThat(teacher().get(record).body())
                .contains("лист 1.pdf", "Убран 01.03.2026 13:00:00", "2,5 МБ", "К прежнему варианту");
    }

    @Test
    void aDamagedOrLostIndexReplacesNoFileAndStopsNoOtherPage() throws IOException {
        send(list, pdf(1, 10)).expect(303);
        Files.writeString(kept().resolve("index.json"), "{\"format\": 1, \"attachments\": [{}]}");

        client.get(link).expect(200);
        assertThat(teacher().get(record).expect(200).body()).contains("index.json");
        assertThat(send(list, pdf(2, 10)).expect(503).body()).doesNotContain("index.json");
        Files.delete(kept().resolve("index.json"));
        send(list, pdf(2, 10)).expect(503);

        assertThat(kept().resolve("001.pdf")).hasBinaryContent(pdf(1, 10).content());
        assertThat(log).hasSize(2).allMatch(line -> line.contains("index.json"));
        log.clear();
    }

    @Test
    void aLinkOpensNobodyElsesWorkOrAttachmentByAnyRoute() throws IOException {
        String task = lesson.assignee(0).tasks().get(0).id();
        Map<String, String> answer = Map.of(task + "/F_net", "987654");
        client.press(link, "check", answer).expect(303);
        client.press(link, "hand-in", answer).expect(303);
        send(list, new File("тайна.pdf", "%PDF-987654")).expect(303);
        String other = lesson.links().get(1);
        client.press(other, "save", Map.of(task + "/F_net", "1")).expect(303);
        client.post(other + "/attachments/1/remove", "").expect(404);
        client.press(other, "hand-in", Lesson.fields(lesson.assignee(1).tasks(), 1))
                .expect(303);
        teacher().setTerms("released", "on");

        String student = "?student=" + lesson.assignee(0).student().id();
        for (String path : List.of(
                "",
                "/tasks",
                "/tasks/1",
                "/receipts/1",
                "/solutions",
                "/feedback",
                "/attachments",
                "/attachments/1",
                "/attachments/1/remove")) {
            String[] secrets = {task, "987654", "тайна", "Образцова"};
            if (!path.equals("/solutions")) {
                assertThat(client.get(link + path).expect(200).body()).as(path).containsAnyOf(secrets);
            }
            assertThat(client.get(other + path + student).body()).as(path).doesNotContain(secrets);
        }
        assertThat(client.get(Client.api(other) + student).expect(200).body()).doesNotContain(task, "Образцова");
        for (String path : List.of("", "/attachments/1", "/hand-ins/1", "/feedback", "/solutions")) {
            client.get(server.url() + "/teacher" + record + path).expect(401);
            client.get(other + record + path).expect(404);
        }
        client.get(other + "/attachments/1").expect(404);
        client.get(server.url() + "/attachments/" + kept().getFileName() + "/001.pdf")
                .expect(404);
    }

    private Path kept() {
        return lesson.folder()
                .resolve("attachments")
                .resolve(lesson.assignee(0).student().id());
    }

    private static File pdf(int number, int bytes) {
        return new File(number + ".pdf", Arrays.copyOf(("%PDF-" + number).getBytes(ISO_8859_1), bytes));
    }

    private Client.Reply send(String url, File... files) {
        var body = new ByteArrayOutputStream();
        for (File file : files) {
            body.writeBytes(("--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + file.name()
                            + "\"\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(file.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes("--edge--\r\n".getBytes(UTF_8));
        return client.send(
                HttpRequest.newBuilder(URI.create(url))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())),
                "Content-Type",
                "multipart/form-data; boundary=edge");
    }

    /** What the test's own server answers to an upload that is announced and never sent. */
    private String statusBeforeTheBody(int bytes) throws IOException {
        URI address = URI.create(list);
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("POST " + address.getPath() + " HTTP/1.1\r\nHost: " + address.getAuthority()
                                    + "\r\nContent-Type: multipart/form-data; boundary=edge\r\nContent-Length: " + bytes
                                    + "\r\n\r\n--edge")
                            .getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
