package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.logging.LogType;

/** A phone with Chromium, beside a laptop that works on the same draft. */
class DraftsInBrowserTest extends ServedTest {
    private static Optional<Browser> shared = Optional.empty();

    private Browser phone;
    private String link;
    private String area;
    private Map<String, String> right;

    @BeforeEach
    void openThePage() throws IOException {
        phone = shared.orElseGet(() -> Browser.open(360, 640, true));
        shared = Optional.of(phone);
        link = serve("tension,bending");
        area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        right = Lesson.fields(lesson.assignee(0).tasks(), 1);
        phone.setOnline(true);
        phone.driver().get(link + "/tasks");
    }

    @AfterEach
    void forgetTheFailedRequests() {
        phone.driver().get("about:blank");
        phone.driver().manage().logs().get(LogType.BROWSER);
    }

    @AfterAll
    static void closeTheBrowser() {
        shared.ifPresent(Browser::close);
    }

    @Test
    void oneCharacterInAStaleTabKeepsEveryOtherField() throws IOException {
        Tab.open(link).type(right).press("save");

        field(area).sendKeys("7");

        phone.await("#answers-1", "здесь было вписано «" + right.get(area) + "»");
        right.put(area, "7");
        assertThat(Tab.draft(link)).isEqualTo(right);
        right.forEach(
                (name, text) -> assertThat(field(name).getDomProperty("value")).isEqualTo(text));
        phone.shoot("student-clash", "#answers-1");
    }

    @Test
    void handingInFromAStaleTabKeepsTheScore() {
        Tab.open(link).type(lesson.fields(0, 2)).press("save");
        phone.driver().navigate().refresh();
        Tab.open(link).type(right).press("hand-in");

        phone.press("Сдать работу", "Работа принята");

        assertThat(scores()).containsExactly(100, 100);
    }

    @Test
    void handingInOfflineSaysSoAndLosesNothingEvenIfTheTabIsClosed() throws IOException {
        server.close();
        type(right);
        phone.press("Сдать работу", "Сдать работу не удалось. Нет связи");
        assertThat(phone.find(".standing").getText()).contains("Работа не сдана", "не сохранены");
        phone.driver().manage().logs().get(LogType.BROWSER);
        phone.shoot("student-offline", "#hand-in");
        phone.driver().get("about:blank");
        restart();
        assertThat(Tab.draft(link)).isEmpty();

        phone.driver().get(link + "/tasks");

        phone.await("#standing", "не сдано: " + right.size());
        assertThat(phone.driver().executeScript("return localStorage.length")).isEqualTo(0L);
        phone.press("Сдать работу", "Работа принята");
        assertThat(scores()).containsExactly(100, 100);
    }

    @Test
    void anOpenPageSavesWhenTheConnectionIsBackAndSaysToHandInAgain() {
        phone.setOnline(false);
        field(area).sendKeys("120");
        phone.press("Сдать работу", "Сдать работу не удалось");

        phone.setOnline(true);

        phone.await("#notice", "ещё раз");
        assertThat(Tab.draft(link)).isEqualTo(Map.of(area, "120"));
    }

    @Test
    void anOldLocalCopyGivesWayToLaterWorkAndIsShown() {
        server.close();
        field(area).sendKeys("7");
        phone.driver().get("about:blank");
        restart();
        Tab.open(link).type(right).press("save");

        phone.driver().get(link + "/tasks");

        phone.await("#answers-1", "здесь было вписано «7»");
        assertThat(Tab.draft(link)).isEqualTo(right);
    }

    @Test
    void whatATasksPageCouldNotSendIsHandedInFromAnOverviewOpenedBefore() {
        Tab.open(link, 2).type(lesson.fields(1, 1)).press("save");
        phone.driver().get(link);
        String overview = phone.driver().getWindowHandle();
        Tab.open(link, 1).type(lesson.fields(0, 2)).press("save");
        phone.driver().switchTo().newWindow(WindowType.WINDOW).get(link + "/tasks/1");
        server.close();
        lesson.fields(0, 1).keySet().stream()
                .map(this::field)
                .filter(field -> field.getTagName().equals("input"))
                .forEach(WebElement::clear);
        type(lesson.fields(0, 1));
        phone.press("Все задачи", "Нет связи");
        assertThat(phone.driver().getCurrentUrl()).endsWith("/tasks/1");
        phone.driver().close();
        phone.driver().switchTo().window(overview);
        restart();

        phone.press("Сдать работу", "Работа принята");

        assertThat(scores()).containsExactly(100, 100);
        assertThat(phone.driver().executeScript("return localStorage.length")).isEqualTo(0L);
    }

    @Test
    void whatIsUnsentForAnotherAssignmentOfTheCourseIsLeftAlone() {
        String key = "vrubka/" + lesson.assignee(0).student().id() + "/other-task/F_net";
        phone.driver().executeScript("localStorage.setItem(arguments[0], '{\"text\":\"7\",\"base\":\"\"}')", key);
        phone.driver().get(link + "/tasks/1");
        field(area).sendKeys("120");

        phone.press("Задача 2 →", "2 из 2");

        assertThat(Tab.draft(link)).isEqualTo(Map.of(area, "120"));
        assertThat(phone.driver().executeScript("return Object.keys(localStorage)"))
                .isEqualTo(List.of(key));
        phone.driver().executeScript("localStorage.clear()");
    }

    @Test
    void blanksAreAskedAboutAndWhatCountsStaysInSight() throws IOException {
        Map<String, String> most = lesson.fields(0, 1);
        most.remove(area);
        type(most);
        phone.press("Сдать работу", "Сдать работу в таком виде?");
        phone.shoot("student-gaps", "body");
        phone.press("Сдать как есть", "Работа принята");
        Tab.open(link).type(lesson.fields(1, 1)).press("save");
        phone.press("Задание", "Вписано, но не сдано");
        phone.press("Задача 1", "Найти");
        field(area).sendKeys(right.get(area));

        phone.press("Проверить", "Выполнено 100");

        phone.inspect();
        phone.driver().executeScript("scrollTo(0, document.body.scrollHeight)");
        assertThat(phone.driver()
                        .executeScript("return document.elementFromPoint(180, 12).closest('.standing').innerText"))
                .asString()
                .contains("Сдано ответов: " + most.size() + " из " + right.size())
                .contains("не сдано: " + (right.size() - most.size()));
    }

    private void type(Map<String, String> texts) {
        texts.forEach((name, text) ->
                field(name).sendKeys(Map.of("yes", "да", "no", "нет").getOrDefault(text, text)));
    }

    private WebElement field(String name) {
        return phone.driver().findElement(By.name(name));
    }
}
