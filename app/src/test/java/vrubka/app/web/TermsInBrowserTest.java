package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.support.ui.Select;

/** The teacher sets a time limit and gives one student more, and that student works against the clock. */
class TermsInBrowserTest extends ServedTest {
    @Test
    void fromTheTermsToTheEndOfTheTime() throws IOException {
        String link = serve("tension");
        try (Browser browser = Browser.open(390, 844, true)) {
            browser.driver().get(server.teacherUrl());
            browser.find("#secret").sendKeys(secret);
            browser.press("Войти", "Условия сдачи");
            browser.press("Условия сдачи", "Условия для всех");
            browser.find("#minutes").sendKeys("30");
            browser.press("Сохранить условия", "Условия сохранены");
            new Select(browser.field("Для кого")).selectByVisibleText("Образцова Анна");
            browser.find("#new-minutes").sendKeys("45");
            browser.press("Добавить исключение", "Время на работу: 45 мин.");
            browser.assertAccessible();
            browser.shoot("terms", "body");
            browser.driver()
                    .executeCdpCommand(
                            "Emulation.setDeviceMetricsOverride",
                            Map.of("width", 1200, "height", 1300, "deviceScaleFactor", 1, "mobile", false));
            browser.shoot("terms-wide", "body");

            browser.driver().get(server.teacherUrl() + "/students/obraztsova-anna");
            assertThat(browser.find("#own-minutes").getDomProperty("value")).isEqualTo("45");
            browser.shoot("own-terms", "body");

            browser.driver().get(link);
            browser.assertAccessible();
            browser.shoot("start", "body");
            browser.press("Начать", "Осталось времени: 44:");
            browser.assertAccessible();
            browser.shoot("countdown", "body");

            clock.advance(Duration.ofSeconds(45 * 60 - 1));
            browser.driver().navigate().refresh();
            browser.await("#clock", "Время вышло");

            teacher()
                    .post("/terms/own", Map.of("who", "student:obraztsova-anna", "minutes", "55"))
                    .expect(303);
            browser.driver().executeScript("document.dispatchEvent(new Event('visibilitychange'))");
            browser.await("#clock", "Осталось времени: 9:");
        }
    }
}
