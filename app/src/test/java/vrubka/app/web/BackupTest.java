package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import vrubka.app.web.Workbench.Page;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Submissions;

class BackupTest extends ServedTest {
    @Test
    void aBackupReplacesThePresentFolderWhichIsKeptBesideIt() throws IOException {
        String link = serve("tension");
        var bench = new Workbench(teacher());
        client.press(link, "hand-in", lesson.fields(0, 1)).expect(303);
        byte[] zip = backup(bench);
        client.press(link, "hand-in", lesson.fields(0, 3)).expect(303);
        String later = gradebookLine();

        Page asked = upload(bench, zip);
        assertThat(asked.text("main")).contains("Копия сделана", "в копии 2 1", "сейчас 2 1");
        assertThat(gradebookLine()).isEqualTo(later);
        Workbench.Form yes = bench.form(asked, "#next");
        assertThat(yes.send().text("main")).contains("hw-before-restore-1");
        yes.send();

        assertThat(scores()).containsExactly(100);
        client.press(link, "hand-in", lesson.fields(0, 2)).expect(303);
        assertThat(lesson.root().resolve("hw-before-restore-2")).doesNotExist();
        assertThat(lesson.root()
                        .resolve("hw-before-restore-1/submissions/"
                                + lesson.assignee(0).student().id() + "/002.json"))
                .exists();
    }

    @Test
    void aCourseMovesToAnEmptyFolderWithItsLinksAndThatServersSecret() throws IOException {
        Lesson.run(
                "course",
                "new",
                lesson.folder(),
                Files.writeString(lesson.root().resolve("c.txt"), Lesson.CLASS));
        start();
        var bench = new Workbench(teacher());
        Page made = bench.form("/new")
                .set("title", "Растяжение")
                .set("type", "tension")
                .send();
        assertThat(bench.follow(made, "#next").text("h1")).isEqualTo("Растяжение");
        String termLink = URI.create(lesson.links().get(0)).getPath();
        String ownLink = client.get(server.url() + termLink).find("href=\"(/s/(?!" + termLink.substring(3) + ")\\w+)");
        byte[] zip = backup(bench);
        assertThat(entries(zip).keySet())
                .contains("course.json", "web.sqlite")
                .noneMatch(name -> name.matches(".*(-wal|\\.vrubka.*)"));

        lesson = new Lesson(Files.createDirectory(lesson.root().resolve("other")));
        start();
        var other = new Workbench(teacher());
        assertThat(other.form(upload(other, zip), "#next").send().notice()).contains("Восстановлено");

        assertThat(client.get(server.url() + termLink).expect(200).body()).contains("Растяжение");
        client.get(server.url() + ownLink).expect(200);
        assertThat(teacher().get("").expect(200).body()).contains("Растяжение");
        assertThat(lesson.root().toFile().list()).containsExactly("hw");
    }

    @Test
    void aBackupMadeWhileAStudentHandsInHasWholeHandIns() throws IOException {
        String link = serve("tension");
        var bench = new Workbench(teacher());
        client.press(link, "hand-in", lesson.fields(0, 1)).expect(303);
        CompletableFuture<Void> student = CompletableFuture.runAsync(() -> IntStream.range(2, 20)
                .forEach(factor ->
                        client.press(link, "hand-in", lesson.fields(0, factor)).expect(303)));

        byte[] zip = backup(bench);
        student.join();
        bench.form(upload(bench, zip), "#next").send();

        long files = entries(zip).keySet().stream()
                .filter(name -> name.matches("submissions/.*/\\d+\\.json"))
                .count();
        assertThat(new Submissions(new AssignmentFolder(lesson.folder()))
                        .history(lesson.assignee(0).student()))
                .isNotEmpty()
                .hasSize((int) files);
    }

    @Test
    void aFolderZippedByHandOnWindowsIsRestored() throws IOException {
        String link = URI.create(serve("tension")).getPath();
        Map<String, byte[]> files = entries(backup(new Workbench(teacher())));
        files.remove("vrubka-backup.json");
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes, Charset.forName("IBM866"))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry("ДЗ 1/" + file.getKey()));
                out.write(file.getValue());
            }
        }
        lesson = new Lesson(Files.createDirectory(lesson.root().resolve("other")));
        start();
        var bench = new Workbench(teacher());

        bench.form(upload(bench, bytes.toByteArray()), "#next").send();

        assertThat(client.get(server.url() + link).expect(200).body()).contains("Образцова");
        assertThat(lesson.folder()
                        .resolve("students/" + lesson.assignee(0).student().id() + "/sheet.html"))
                .exists();
    }

    @Test
    void aZipThatCannotBeRestoredTouchesNothing() throws IOException {
        String link = serve("tension");
        var bench = new Workbench(teacher());
        byte[] sound = backup(bench);
        String newer = "{\"format\": 2}";

        assertThat(upload(bench, Arrays.copyOf(sound, sound.length / 2)).notice())
                .contains("не до конца");
        assertThat(upload(bench, zip(Map.of("Иванов/answers.json", new byte[1])))
                        .notice())
                .contains("не резервная копия");
        assertThat(upload(bench, zip(Map.of("vrubka-backup.json", new byte[1], "x.txt", new byte[1])))
                        .notice())
                .contains("не резервная копия");
        assertThat(upload(bench, with(sound, "../../../../../out.txt", "")).notice())
                .contains("недопустимым именем");
        assertThat(upload(bench, with(sound, "big", "0".repeat(120 << 20))).notice())
                .contains("слишком велики");
        for (String file : new String[] {"vrubka-backup.json", "overrides.json"}) {
            assertThat(upload(bench, with(sound, file, newer)).notice()).contains("Не получилось: " + file);
        }
        for (String file : new String[] {"tasks.jsonl", "web.sqlite"}) {
            assertThat(upload(bench, with(sound, file, "испорчено".repeat(100))).notice())
                    .contains("Не получилось", file);
        }

        client.get(link).expect(200);
        assertThat(lesson.root().toFile().list()).containsExactlyInAnyOrder("hw", "class.txt");
    }

    private static byte[] backup(Workbench bench) {
        return bench.download(bench.form("/backup").send(), ".downloads a");
    }

    private static Page upload(Workbench bench, byte[] zip) {
        return bench.form(bench.open("/backup"), "#zip")
                .file("zip", "копия.zip", zip)
                .send();
    }

    private static byte[] with(byte[] zip, String name, String content) throws IOException {
        Map<String, byte[]> entries = entries(zip);
        entries.put(name, content.getBytes(StandardCharsets.UTF_8));
        return zip(entries);
    }

    private static Map<String, byte[]> entries(byte[] zip) throws IOException {
        var entries = new LinkedHashMap<String, byte[]>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
