package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import vrubka.course.deal.Assignee;
import vrubka.course.term.CourseFolder;

/** A teacher with no terminal writes an exercise, issues, uploads, changes the marking and backs up. */
class WorkshopInBrowserTest extends ServedTest {
    @Test
    void everyPageIsWorkedAndFitsAPhone() throws IOException {
        Lesson.run(
                "course",
                "new",
                lesson.folder(),
                Files.writeString(lesson.root().resolve("c.txt"), Lesson.CLASS));
        start();
        try (Browser browser = Browser.open(1280, 900, false)) {
            browser.driver().get(server.teacherUrl());
            browser.field("Пароль").sendKeys(secret, Keys.ENTER);
            browser.await("nav", "Свои задачи");
            write(browser);
            issue(browser);
            mark(browser);
            browser.driver().get(server.teacherUrl() + "/backup");
            look(browser, "backup");
            browser.press("Сделать копию", "Копия готова");
            look(browser, "job");
        }
    }

    private void write(Browser browser) throws IOException {
        browser.press("Свои задачи", "Загрузить готовую");
        browser.press("Составить задачу", "Деревянная балка");
        browser.field("Короткое имя").sendKeys("балка");
        browser.field("Текст задачи").sendKeys("Решение:\n  ? z [м] = l*неведомое\n");
        browser.press("Проверить и показать", "В тексте есть ошибки");
        look(browser, "errors");
        browser.find("a[data-line]").click();
        assertThat(browser.driver().executeScript("return getSelection().toString()"))
                .asString()
                .contains("неведомое");
        browser.driver().switchTo().activeElement().sendKeys(Keys.BACK_SPACE, Keys.BACK_SPACE);
        browser.press("Сохранить", "Задача сохранена");
        look(browser, "editor");
        browser.press("Свои задачи", "Загрузить готовую");
        look(browser, "exercises");
    }

    private void issue(Browser browser) throws IOException {
        browser.press("Новое задание", "Вид задач");
        browser.field("Название").sendKeys("Домашнее задание 1");
        browser.find("input[value=tension]").click();
        browser.await("#picked", "1");
        String sample = browser.find(".pick:has(:checked) a").getDomProperty("href");
        look(browser, "new");
        browser.press("Создать задание", "Студентов: 2");
        String assignment = browser.find("#next").getDomProperty("href");
        browser.driver().get(String.valueOf(sample));
        look(browser, "sample");
        browser.driver().get(String.valueOf(assignment));
    }

    private void mark(Browser browser) throws IOException {
        var homework = new CourseFolder(lesson.folder());
        Assignee first = homework.assignment(homework.read().assignments().get(0))
                .read()
                .assignees()
                .get(0);
        Path file = Files.writeString(lesson.root().resolve("answers.json"), Lesson.submission(first, 1.04));
        browser.press("Печать", "Листы заданий");
        look(browser, "print");
        browser.press("Загрузка работ", "архив из Moodle");
        browser.field("Файлы").sendKeys(file.toString());
        look(browser, "upload");
        browser.press("Загрузить и проверить", "проверено работ: 1");
        browser.press("Правила проверки", "Шкала оценок");
        browser.field("Допуск на числовой ответ").sendKeys(Keys.chord(Keys.CONTROL, "a"), "5");
        look(browser, "marking");
        browser.press("Показать, чьи оценки", "Изменится результатов: 1");
        look(browser, "question");
        browser.press("Применить правила", "Правила применены");
        browser.press("Экспорт в Moodle", "Что выставить");
        look(browser, "export");
        browser.press("Выбрать задачи для банка", "Отмечено задач: 1");
        look(browser, "bank");
    }

    private static void look(Browser browser, String name) throws IOException {
        browser.shoot("workshop-" + name, "header");
        resize(browser, 375);
        browser.assertAccessible();
        browser.shoot("workshop-" + name + "-phone", "header");
        resize(browser, 1280);
    }

    private static void resize(Browser browser, int width) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }
}
