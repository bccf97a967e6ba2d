package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Transaction;

class ServeCommandTest {
    private final Client client = new Client();
    private Lesson lesson;

    @BeforeEach
    void makeLesson(@TempDir Path root) {
        lesson = new Lesson(root);
    }

    @Test
    void anAcknowledgedHandInOutlivesSigkillAndWaitsForABusyFolder() throws Exception {
        lesson.issue(Lesson.CLASS, "tension");
        String answers = Lesson.submission(lesson.assignee(0), 1);
        JsonNode receipt;
        try (ServerProcess server = ServerProcess.start(lesson)) {
            assertThat(server.url()).startsWith("http://127.0.0.1:");
            String api = Client.api(lesson.links().get(0));
            assertThat(Lesson.attempt("serve", lesson.folder(), "--port", 0).err())
                    .contains("already being served");
            CompletableFuture<Client.Reply> sent;
            try (Transaction otherRun = new AssignmentFolder(lesson.folder()).begin()) {
                sent = CompletableFuture.supplyAsync(() -> client.post(api + "/hand-in", answers));
                client.post(api + "/check", answers).expect(200);
                assertThat(sent).isNotDone();
                otherRun.commit();
            }
            receipt = sent.get().expect(200).json();
        }
        assertThat(lesson.root().resolve("server.log")).content().doesNotContain("/s/", "SLF4J", "warning");

        try (ServerProcess again = ServerProcess.start(lesson)) {
            assertThat(lesson.links().get(0)).startsWith(again.url());
            assertThat(client.get(Client.api(lesson.links().get(0))).json().get("receipts"))
                    .containsExactly(receipt);
            assertThat(lesson.grade().get(0).get("score").asInt()).isEqualTo(100);
        }
    }

    @Test
    void aBusyPortIsRefusedBeforeAnythingIsMade() throws IOException {
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused("port " + busy.getLocalPort(), "--port", busy.getLocalPort());
        }
        assertRefused("0 to 65535", "--port", 70_000);
        assertRefused("https://example.org/hw1", "--port", 0, "--base-url", "example.org?x");
        assertThat(lesson.folder()).doesNotExist();
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Path notes = Files.writeString(Files.createDirectories(lesson.folder()).resolve("notes.txt"), "");
        assertRefused("holds no assignment", "--port", 0);
        assertThat(lesson.folder().toFile().listFiles()).containsExactly(notes.toFile());
    }

    @Test
    void otherCommandsLoadNothingOfTheServer() throws IOException {
        Process list = ServerProcess.command(List.of("-verbose:class"), "list")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(list.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("vrubka.app.cli.ServeCommand")
                .doesNotContain("vrubka.web.", "io.javalin.", "org.eclipse.jetty.", "org.sqlite.");
    }

    private void assertRefused(String words, Object... options) {
        Lesson.Outcome outcome = Lesson.attempt(Stream.concat(Stream.of("serve", lesson.folder()), Stream.of(options))
                .toArray());
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains(words).doesNotContain("Exception");
    }
}
