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
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;

/** A lone assignment, run from a phone in Novosibirsk on a server that keeps Moscow's time. */
class TeacherJourneyTest extends ServedTest {
    @Test
    void fromAnEmptyFolderToWorkThatIsChosenAcceptedAndScored() throws Exception {
        try (Browser phone = Browser.open(360, 1400, true)) {
            start();
            setZone(phone, "Asia/Novosibirsk");
            phone.driver().get(server.teacherUrl());
            phone.assertAccessible();
            phone.field("Пароль").sendKeys(secret, Keys.ENTER);
            create(phone);
            String link = scanFirstCard(phone);
            assertThat(link).isEqualTo(lesson.links().get(0));
            Tab.open(link).type(lesson.fields(0, 1)).type(lesson.fields(1, 1)).press("hand-in");
            Tab.open(link).type(lesson.fields(1, 2)).press("hand-in");
            Tab.open(link).type(lesson.fields(0, 2)).press("check");
            phone.driver().get(server.teacherUrl());
            phone.await("#class", "Другая сдача лучше");

            setADeadline(phone, link);
            review(phone);

            phone.press("Группа", "Сдали работу");
            phone.press("Добавить студентов", "Загрузите список целиком");
            Path list = Files.writeString(lesson.root().resolve("new.txt"), "Образцова Анна\nПримерав Борис\n");
            phone.field("Список группы").sendKeys(list.toString());
            phone.find("details[open] button").click();
            phone.await("main", "Это тот же студент?");
            phone.assertAccessible();
            phone.press("Отчёт по группе", "Домашнее задание 1");
            assertThat(phone.driver().getCurrentUrl()).endsWith("/report");
        }
    }

    private void create(Browser phone) throws IOException {
        phone.await("main", "Курс на семестр");
        phone.press("Или одно задание", "Вид задач");
        phone.find("#title").sendKeys("Домашнее задание 1");
        phone.field("Список группы")
                .sendKeys(Files.writeString(lesson.root().resolve("class.txt"), Lesson.CLASS)
                        .toString());
        phone.find("input[value=tension]").sendKeys(Keys.SPACE);
        phone.find("input[value=bending]").sendKeys(Keys.SPACE);
        phone.press("Создать задание", "Студентов: 2");
        assertThat(phone.find("main").getText()).contains("Образцова Анна", "Примеров Борис");
        phone.press("Перейти к заданию", "Сдали работу: 0 из 2");
        assertThat(phone.find(".caution").getText()).contains("только на этом компьютере");
    }

    /** The zone starts as the browser's, and stays once it is saved. */
    private void setADeadline(Browser phone, String link) {
        phone.press("Условия сдачи", "Условия для всех");
        phone.driver().executeScript("arguments[0].value = '2026-03-09T21:00'", phone.field("Срок сдачи"));
        phone.press("Сохранить условия", "Условия сохранены");
        assertThat(client.get(Client.api(link)).json().get("deadline").asText()).isEqualTo("2026-03-09T14:00:00Z");
        setZone(phone, "Europe/Samara");
        phone.driver().navigate().refresh();
        assertThat(phone.field("Часовой пояс").getDomProperty("value")).isEqualTo("Asia/Novosibirsk");
    }

    private void review(Browser phone) {
        phone.press("Группа", "Сдали работу");
        phone.press("Образцова Анна", "Сданные работы: 2");
        phone.press("Засчитать сдачу № 1", "ваш выбор");
        phone.await("#result", "100");
        phone.press("Засчитать черновик", "Сданные работы: 3");
        phone.field("Балл за эту часть").sendKeys("90", Keys.ENTER);
        phone.await("main", "задача 1 — 90");
        phone.field("Балл, от 0 до 100").sendKeys("72,5");
        phone.field("Оценка").sendKeys("зачтено");
        phone.press("Сохранить балл", "зачтено балл преподавателя");
        assertThat(gradebookLine()).contains("72,5", "зачтено");
        phone.assertAccessible();
    }

    private static void setZone(Browser browser, String zone) {
        browser.driver().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
    }

    private static String scanFirstCard(Browser phone) throws Exception {
        phone.press("Карточки с QR-кодами", "Ссылка личная");
        phone.inspect();
        BufferedImage card =
                ImageIO.read(new ByteArrayInputStream(phone.find(".card").getScreenshotAs(OutputType.BYTES)));
        int width = card.getWidth();
        int[] pixels = card.getRGB(0, 0, width, card.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, card.getHeight(), pixels))))
                .getText();
    }
}
