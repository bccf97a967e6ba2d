package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The overview and a task a page, in a browser with no scripts. */
class TaskPagesTest extends ServedTest {
    private String link;
    private String area;

    @BeforeEach
    void serveTwoTasks() throws IOException {
        link = serve("tension,withdrawal");
        area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
    }

    @Test
    void aPageHasOneTaskWithItsOwnTables() {
        String first = client.get(link + "/tasks/1").body();
        String second = client.get(link + "/tasks/2").body();

        assertThat(Tab.open(link, 1).fields().keySet())
                .containsAll(lesson.fields(0, 1).keySet())
                .doesNotContainAnyElementsOf(lesson.fields(1, 1).keySet());
        assertThat(first).contains("<table class=\"grid\">").doesNotContain("выдёргив");
        assertThat(second).contains("выдёргив");
        assertThat(tables(first)).isNotEqualTo(tables(second));
        assertThat(client.get(link).body()).contains("/tasks/1", "/tasks/2").doesNotContain("<svg", "<table");
        client.get(link + "/tasks/0").expect(404);
        client.get(link + "/tasks/3").expect(404);
    }

    @Test
    void turningThePageSavesItAndWipesNoOtherTask() {
        Tab stale = Tab.open(link, 2);

        assertThat(Tab.open(link, 1).type(lesson.fields(0, 1)).go("/tasks/2").body())
                .contains("id=\"answer-2-1\"");
        Client.Reply overview = stale.type(lesson.fields(1, 1)).go("#hand-in");

        assertThat(Tab.draft(link)).isEqualTo(Lesson.fields(lesson.assignee(0).tasks(), 1));
        assertThat(Tab.confirm(link, overview).body()).contains("Работа принята");
        assertThat(scores()).containsExactly(100, 100);
    }

    @Test
    void aButtonLeadsNowhereButToTheStudentsOwnPages() {
        Tab.open(link, 1).go("//example.invalid").expect(400);
    }

    @Test
    void aCheckMarksAndSpendsOnlyItsOwnTask() {
        Tab.open(link, 2).type(lesson.fields(1, 1)).press("save");

        assertThat(Tab.open(link, 1).type(lesson.fields(0, 1)).press("check").text("total-1"))
                .contains("100 %");

        Client.Reply overview = client.get(link);
        assertThat(overview.text("state-1")).isEqualTo("Вписано 4 из 4 Последняя проверка: 100 %");
        assertThat(overview.text("state-2")).doesNotContain("проверка");
        assertThat(overview.find("id=\"checks-1\"[^>]*>([^<]*)")).isEqualTo("Осталось проверок: 4");
        assertThat(overview.find("id=\"checks-2\"[^>]*>([^<]*)")).isEqualTo("Осталось проверок: 5");
        assertThat(client.get(link + "/tasks/2").body()).doesNotContain("note correct");
    }

    @Test
    void aPageOfATaskThatWasReplacedSaysSo() {
        Tab tab = Tab.open(link, 1).type(Map.of("task", "tension-earlier"));

        assertThat(tab.press("check").expect(409).text("notice")).contains("заменил эту задачу");
    }

    @Test
    void aTabOfTheEarlierReleaseStillGetsEveryFieldsNote() {
        Tab.open(link).type(Lesson.fields(lesson.assignee(0).tasks(), 1)).press("check");

        Client.Reply updates = client.get(link, "X-Updates", "1");

        assertThat(updates.text("note-1-1")).contains("верно");
        assertThat(updates.text("note-2-1")).contains("верно");
    }

    @Test
    void theKeyboardIsNumericButLettersStayWithinReach() {
        String keyboard = "name=\"" + area + "\"[^>]*inputmode=\"(\\w+)\"";
        Client.Reply page = client.get(link + "/tasks/1");
        assertThat(page.find(keyboard)).isEqualTo("decimal");

        String withLetters = server.url() + page.find("<noscript>.*formaction=\"([^#\"]+)");
        Tab tab = Tab.open(link, 1).type(Map.of(area, "120"));
        assertThat(client.follow(client.press(withLetters, "save", tab.fields()))
                        .find(keyboard))
                .isEqualTo("text");

        assertThat(Tab.open(link, 1)
                        .type(Map.of(area, "1,2e4 мм2"))
                        .press("save")
                        .find(keyboard))
                .isEqualTo("text");
    }

    private static String tables(String page) {
        return page.replaceAll("(?s).*<details id=\"tables\"(.*)</details>.*|.*", "$1");
    }
}
