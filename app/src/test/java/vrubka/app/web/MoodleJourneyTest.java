package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** From the registration to a score in the stand-in's gradebook, with our pages in its frame on another site. */
class MoodleJourneyTest extends MoodleTest {
    private static final String SCORES = "services.php/7/lineitems/1/lineitem/scores";

    @Test
    void fromAClickInMoodleToAScoreInItsGradebookThroughARestart() throws IOException {
        try (Browser browser = Browser.open(1000, 900, false)) {
            lesson.issue(LIST, "tension", "--title", "Растяжение");
            start();
            registerAndConnect(browser);
        }
        try (Browser browser = Browser.open(360, 740, true)) {
            moodle.faults.put(SCORES, StandIn.Answer.bare(503));
            solveInTheFrame(browser);
            await("a try", () -> moodle.asked.contains(SCORES));
            restart();
            lookAtWhatWaits(browser);

            moodle.faults.clear();
            assertThat(moodle.services.grades).isEmpty();
            clock.advance(Duration.ofSeconds(10));
            awaitGrades(Map.of("1/3", 100.0));
        }
    }

    private void registerAndConnect(Browser browser) throws IOException {
        signIn(browser);
        browser.field("Адрес вашего Moodle").sendKeys(moodle.issuer());
        browser.press("Получить адрес", "действует один раз");
        String invitation = browser.find("#invitation").getDomAttribute("value");
        browser.press("Регистрация вручную", "ID развёртывания");
        look(browser, "registration");

        frame(browser, moodle.issuer() + "/mod/lti/startltiadvregistration.php?url=" + invitation, "зарегистрирован");
        browser.find("#close-frame").click();
        browser.driver().switchTo().defaultContent();
        browser.await("body", "org.imsglobal.lti.close");

        frame(browser, moodle.page(LECTURER, StandIn.PICKING), "не подключены");
        String code = browser.find("#code").getText();
        inNewWindow(browser, "страницу преподавателя", code, () -> {
            browser.press("Подключить", "видели в Moodle вы сами");
            browser.find("[name=confirmed]").click();
            browser.await("#notice", "Курс подключён");
        });

        browser.driver().get(moodle.page(LECTURER, StandIn.PICKING).replace("view.php", "launch.php"));
        browser.await("h1", "Какое задание");
        look(browser, "menu");
        frame(browser, moodle.page(LECTURER, StandIn.PICKING), "Какое задание");
        browser.press("Растяжение", "Added Растяжение");
    }

    private void solveInTheFrame(Browser browser) throws IOException {
        frame(browser, moodle.page(ANNA, "1"), "Образцова Анна");
        browser.press("English", "New window");
        browser.press("Task 1", "Check");
        browser.press("Русский", "Проверить");
        lesson.fields(0, 1)
                .forEach((name, text) ->
                        browser.driver().findElement(By.name(name)).sendKeys(text));
        restart();
        browser.press("Проверить", "Ответы проверены");
        click(browser, ".onward button:last-child");
        browser.await("main", "Образцова Анна");
        click(browser, "[value=hand-in]");
        browser.await("#receipt-number", "1");
        inNewWindow(browser, "В новом окне", "Образцова Анна", () -> {
            assertThat(browser.driver().getCurrentUrl()).startsWith(server.url() + "/s/");
            assertThat(browser.find("#new-window").isDisplayed()).isFalse();
        });
    }

    private void lookAtWhatWaits(Browser browser) throws IOException {
        var stranger = StandIn.Member.learner("10", "Новикова", "Вера", "vera@example.org");
        moodle.members.add(stranger);
        browser.driver().get(moodle.page(stranger, "1").replace("view.php", "launch.php"));
        browser.await("main", "Преподаватель уже видит ваш запрос");
        look(browser, "note");
        signIn(browser);
        browser.press("Пользователей Moodle", "по почте");
        browser.await("#failures", "Образцова Анна Петровна — 100");
        look(browser, "teacher-phone");
    }

    private void signIn(Browser browser) {
        browser.driver().get(server.teacherUrl());
        browser.field("Пароль").sendKeys(secret);
        browser.press("Войти", "Moodle");
        browser.press("Связь с Moodle", "Сайты Moodle");
    }

    private static void click(Browser browser, String css) {
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", browser.find(css));
        browser.find(css).click();
    }

    private static void frame(Browser browser, String page, String awaited) {
        browser.driver().get(page);
        browser.driver().switchTo().frame(0);
        browser.await("body", awaited);
    }

    private static void inNewWindow(Browser browser, String link, String awaited, Runnable there) {
        String first = browser.driver().getWindowHandle();
        browser.driver().findElement(By.partialLinkText(link)).click();
        await("a window", () -> browser.driver().getWindowHandles().size() == 2);
        browser.driver().getWindowHandles().stream()
                .filter(window -> !window.equals(first))
                .forEach(browser.driver().switchTo()::window);
        browser.await("body", awaited);
        there.run();
        browser.driver().close();
        browser.driver().switchTo().window(first);
    }

    private static void look(Browser browser, String name) throws IOException {
        browser.assertAccessible();
        browser.shoot(name, "body");
    }
}
