package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Adopting;

/** A lone assignment that has been served, and is then taken into a course. */
class AdoptedLinksTest extends ServedTest {
    @Test
    void itsLinksAndDraftsLiveOn() throws IOException {
        String link = serve("tension");
        Map<String, String> typed = lesson.fields(0, 1);
        Tab.open(link).type(typed).press("save");
        server.close();
        Path lone = Files.move(lesson.folder(), lesson.folder().resolveSibling("дз 1"));
        Path list = Files.writeString(lone.resolveSibling("term.txt"), "Примеров Борис\nОбразцова Анна Ивановна\n");
        Lesson.run("course", "new", lesson.folder(), list);

        Lesson.run("course", "add", lesson.folder(), lone);
        restart();

        assertThat(Tab.draft(link)).isEqualTo(typed);
        assertThat(client.get(lesson.links().get(1)).body())
                .contains(URI.create(link).getPath());
        assertThat(client.get(lesson.links().get(0)).body())
                .doesNotContain(URI.create(link).getPath());
    }

    @Test
    void gradingTheCourseCollectsDraftsThatFellDueWithNoServer() throws IOException {
        // So early that the deadline has passed by any computer's clock.
        clock.set("2020-03-02T09:00:00Z");
        String link = serve("tension");
        teacher().setTerms("deadline", "2020-03-02T18:00");
        Tab.open(link).type(lesson.fields(0, 1)).press("save");
        server.close();
        Adopting.inPlace(new AssignmentFolder(lesson.folder()), "");

        assertThat(lesson.grade()).extracting(line -> line.get("total").asInt()).containsExactly(100, 0);
    }
}
