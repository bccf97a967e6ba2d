package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A teacher who never opens a terminal again after starting the server on a new folder. */
class TeacherJourneyTest extends ServedTest {
    @Test
    void fromAnEmptyFolderToTheGradebook() throws Exception {
        try (Browser desktop = Browser.open(1100, 900, false)) {
            start();
            desktop.driver().get(server.url());
            desktop.press("Вход для преподавателя", "Пароль");
            desktop.inspect();
            desktop.field("Пароль").sendKeys(secret, Keys.ENTER);
            desktop.await("h1", "Новое задание");

            create(desktop);
            String link = scanFirstCard(desktop);
            assertThat(link).isEqualTo(lesson.links().get(0));
            client.press(link, "check", Lesson.fields(lesson.assignee(0).tasks(), 1.5))
                    .expect(303);
            client.press(link, "hand-in", Lesson.fields(lesson.assignee(0).tasks(), 1))
                    .expect(303);
            desktop.driver().get(server.teacherUrl());
            review(desktop);

            desktop.press("Условия сдачи", "Условия для всех");
            desktop.driver().executeScript("arguments[0].value = '2026-03-09T21:00'", desktop.field("Срок сдачи"));
            desktop.field("Проверок на задачу").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3");
            desktop.field("Открыть студентам решения").sendKeys(Keys.SPACE, Keys.TAB, Keys.ENTER);
            desktop.await("main", "Открыть решения?");
            desktop.find("[name=confirmed]").click();
            desktop.await("#notice", "Условия сохранены");
            desktop.driver().get(server.teacherUrl());
            assertThat(client.get(link).body()).contains("09.03.2026 21:00", "Осталось проверок: 2", "/solutions");

            Path downloads = lesson.root().resolve("downloads");
            desktop.driver()
                    .executeCdpCommand(
                            "Browser.setDownloadBehavior",
                            Map.of("behavior", "allow", "downloadPath", downloads.toString()));
            desktop.press("Ведомость (CSV)", "Результаты");
            Path gradebook = downloads.resolve("gradebook.csv");
            new WebDriverWait(desktop.driver(), Duration.ofMinutes(1))
                    .until(page -> gradebook.toFile().length() > 0);
            assertThat(Files.readString(gradebook)).contains("Образцова Анна", "72,5");
            desktop.press("Выйти", "Пароль");
        }
    }

    private void create(Browser desktop) throws IOException {
        desktop.field("Название").sendKeys("Домашнее задание 1");
        desktop.field("Список группы")
                .sendKeys(Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS)
                        .toString());
        desktop.find("input[value=tension]").click();
        desktop.find("input[value=notch-joint]").click();
        desktop.inspect();
        desktop.press("Создать задание", "Студентов: 2");
        assertThat(desktop.find("main").getText()).contains("Образцова Анна", "Примеров Борис");
        desktop.press("Перейти к заданию", "Сдали работу: 0 из 2");
        assertThat(desktop.find(".caution").getText()).contains("только на этом компьютере");
    }

    private void review(Browser desktop) {
        desktop.await("#summary", "1 из 2");
        assertThat(desktop.find("#class").getText()).contains("✓ 02.03.2026 12:00", "— не сдано");
        desktop.inspect();
        desktop.press("Образцова Анна", "Самопроверки: 1");
        desktop.find("details:last-of-type summary").click();
        desktop.await("details:last-of-type", "✗ неверно");
        desktop.field("Балл, от 0 до 100").sendKeys("72,5", Keys.TAB, "После защиты", Keys.ENTER);
        desktop.await("#result", "72,5");
        desktop.inspect();
        desktop.press("Группа", "балл преподавателя");
        desktop.press("Отчёт по группе", "Домашнее задание 1");
        assertThat(desktop.driver().getCurrentUrl()).endsWith("/report");
        desktop.inspect();
        desktop.driver().navigate().back();
    }

    private static String scanFirstCard(Browser desktop) throws Exception {
        desktop.press("Карточки с QR-кодами", "Ссылка личная");
        desktop.inspect();
        BufferedImage card =
                ImageIO.read(new ByteArrayInputStream(desktop.find(".card").getScreenshotAs(OutputType.BYTES)));
        int width = card.getWidth();
        int[] pixels = card.getRGB(0, 0, width, card.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, card.getHeight(), pixels))))
                .getText();
    }
}
