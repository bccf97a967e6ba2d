package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.course.io.Json;

/** Several pages of one student, with no JavaScript. */
class DraftsTest extends ServedTest {
    private String link;
    private String area;
    private Map<String, String> right;

    @BeforeEach
    void serveTwoTasks() throws IOException {
        link = serve("tension,bending");
        area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        right = Lesson.fields(lesson.assignee(0).tasks(), 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCharacterInAStaleTabChangesOneFieldAndTellsWhatStoodThere(boolean firstRelease) {
        Tab phone = firstRelease ? Tab.ofFirstRelease(link) : Tab.open(link);
        (firstRelease ? Tab.ofFirstRelease(link) : Tab.open(link)).type(right).press("save");

        Client.Reply page = phone.type(Map.of(area, "7")).press("save");

        assertThat(page.body()).containsOnlyOnce("здесь было вписано").contains("«" + right.get(area) + "»");
        right.put(area, "7");
        assertThat(Tab.draft(link)).isEqualTo(right);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStaleTabHandsInTheNewerAnswers(boolean firstRelease) {
        Tab phone = firstRelease ? Tab.ofFirstRelease(link) : Tab.open(link);
        phone.type(lesson.fields(0, 2)).press("save");
        phone = firstRelease ? phone : Tab.open(link);
        Tab.open(link).type(right).press("save");

        assertThat(phone.press("hand-in").body()).contains("Работа принята");

        assertThat(scores()).containsExactly(100, 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFieldCanBeErasedAndFilledAgain(boolean firstRelease) {
        Tab.open(link).type(right).press("save");
        Tab tab = firstRelease ? Tab.ofFirstRelease(link) : Tab.open(link);

        tab.type(Map.of(area, "")).press("save");
        assertThat(Tab.draft(link)).hasSize(right.size() - 1).doesNotContainKey(area);

        (firstRelease ? tab : Tab.open(link)).type(right).press("save");
        assertThat(Tab.draft(link)).isEqualTo(right);
        assertThat(client.get(link + "/tasks").body()).doesNotContain("здесь было вписано");
    }

    @Test
    void pagesThatSaveAtOnceLoseNoField() {
        List<String> names = List.copyOf(right.keySet());
        List<Tab> tabs = names.stream()
                .map(name -> Tab.open(link).type(Map.of(name, right.get(name))))
                .toList();
        atOnce(tabs.size(), n -> tabs.get(n).press("save"));
        assertThat(Tab.draft(link)).isEqualTo(right);
    }

    @Test
    void aClashIsAskedAboutBeforeItIsHandedIn() {
        Tab phone = Tab.open(link);
        Tab.open(link).type(right).press("hand-in");

        Client.Reply question = phone.type(Map.of(area, "7")).press("hand-in");

        assertThat(question.body()).contains("Сдать работу в таком виде?", "«" + right.get(area) + "»");
        assertThat(scores()).containsExactly(100, 100);
        Tab.confirm(link, question);
        assertThat(client.get(link + "/tasks").body()).doesNotContain("здесь было вписано");
    }

    @Test
    void aSaveWhoseReplyWasLostCanBeTakenBack() {
        Tab.open(link).type(Map.of(area, "1")).press("save");
        Tab tab = Tab.open(link);
        tab.type(Map.of(area, "12")).press("save");

        tab.fields().put("unconfirmed", Json.line(Map.of(area, "12")));

        assertThat(tab.type(Map.of(area, "1")).press("save").body()).doesNotContain("здесь было вписано");
        assertThat(Tab.draft(link)).isEqualTo(Map.of(area, "1"));
    }

    @Test
    void theScriptOfTheFirstReleaseIsToldToReload() {
        assertThat(client.post(
                                link,
                                Client.encode(right) + "&action=check",
                                "Content-Type",
                                "application/x-www-form-urlencoded",
                                "X-Updates",
                                "1")
                        .expect(200)
                        .text("notice"))
                .contains("Ответы проверены", "обновите");
    }

    @Test
    void aBrokenBaseChangesNothing() {
        Tab.open(link).type(right).press("save");
        client.press(link, "save", Map.of("base", "{\"", area, "7")).expect(400);
        assertThat(Tab.draft(link)).isEqualTo(right);
    }
}
