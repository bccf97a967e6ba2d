package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A teacher in Novosibirsk with a phone, and a server that keeps Moscow's time. */
class StudentRecordInBrowserTest extends ServedTest {
    @Test
    void theZoneStartsAsTheBrowsersAndWorkIsChosenAcceptedAndMarked() throws IOException {
        try (Browser phone = Browser.open(360, 1400, true)) {
            String link = serve("tension,bending");
            Tab.open(link).type(lesson.fields(0, 1)).type(lesson.fields(1, 1)).press("hand-in");
            Tab.open(link).type(lesson.fields(1, 2)).press("hand-in");
            Tab.open(link).type(lesson.fields(0, 2)).press("check");
            setZone(phone, "Asia/Novosibirsk");
            phone.driver().get(server.teacherUrl());
            phone.field("Пароль").sendKeys(secret, Keys.ENTER);
            phone.await("#class", "Другая сдача лучше");

            phone.driver().executeScript("arguments[0].value = '2026-03-09T21:00'", phone.field("Срок сдачи"));
            phone.press("Сохранить условия", "Условия сохранены");
            assertThat(client.get(Client.api(link)).json().get("deadline").asText())
                    .isEqualTo("2026-03-09T14:00:00Z");
            assertThat(phone.field("засчитать черновики").isSelected()).isTrue();
            setZone(phone, "Europe/Samara");
            phone.driver().navigate().refresh();
            assertThat(phone.field("Часовой пояс").getDomProperty("value")).isEqualTo("Asia/Novosibirsk");
            phone.shoot("teacher-class", "body");

            phone.press("Образцова Анна", "Сданные работы: 2");
            phone.press("Засчитать сдачу № 1", "ваш выбор");
            phone.await("#result", "100");
            phone.shoot("teacher-student", "body");
            phone.press("Засчитать черновик", "Сданные работы: 3");
            phone.field("Балл за эту часть").sendKeys("90", Keys.ENTER);
            phone.await("main", "задача 1 — 90");
            phone.field("Оценка").sendKeys("зачтено");
            phone.press("Сохранить балл", "Балл сохранён");
            phone.await("#result", "зачтено");
            phone.shoot("teacher-overrides", "#score");

            phone.press("Группа", "Сдали работу");
            phone.find("details summary").click();
            Path list = Files.writeString(lesson.root().resolve("new.txt"), "Образцова Анна\nПримерав Борис\n");
            phone.field("Список группы").sendKeys(list.toString());
            phone.find("details button").click();
            phone.await("main", "Это тот же студент?");
            phone.shoot("teacher-rename", "body");
        }
    }

    private static void setZone(Browser browser, String zone) {
        browser.driver().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
    }
}
