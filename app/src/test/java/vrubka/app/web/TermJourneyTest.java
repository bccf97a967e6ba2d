package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import vrubka.course.io.Json;
import vrubka.course.term.CourseFolder;
import vrubka.solver.task.Task;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.web.pages.PageWords;

/**
 * A whole term in the browser, with no command but the server: the story of the teacher's guide. The class is made up.
 * {@code -Dscreenshots=DIR} takes the guide's pictures, and {@code -Djourney=en} tells the story in English. Dates and
 * file buttons in them follow Chromium's own language, which {@code LANGUAGE=ru} sets on Linux.
 */
class TermJourneyTest extends ServedTest {
    private static final Language LANGUAGE =
            System.getProperty("journey", "ru").equals("en") ? Language.EN : Language.RU;
    private static final List<String> NAMES = List.of(either(
                    "Образцова Анна,Примеров Борис,Пробная Вера,Расчётов Глеб,"
                            + "Соснова Дарья,Стропилин Егор,Фанерова Жанна,Шпонкин Илья",
                    "Anna Alder,Boris Birch,Clara Cedar,David Deal,Emma Elm,Felix Fir,Helen Hazel,Leo Larch")
            .split(",", -1));
    private static final int WIDTH = 1100;
    private static final int KEEN = 0;
    private static final int ILL = 1;
    private static final int RETAKER = 2;
    private static final int DOUBTED = 3;
    private static final String FIRST = either("Растяжение и изгиб", "Tension and bending");
    private static final String SECOND = either("Соединения", "Joints");

    private Browser browser;
    private GuidePictures pictures;
    private List<String> links;

    @Test
    void fromAnEmptyFolderToTheTermsGradebook() throws IOException {
        try (Browser opened = Browser.open(WIDTH, 800, false)) {
            browser = opened;
            pictures = new GuidePictures(browser, LANGUAGE);
            start();
            startTheCourse();
            issueTheFirstHomework();
            try (Browser phone = Browser.open(375, 800, true)) {
                handInOnAPhone(phone);
            }
            handIn(FIRST, Map.of(RETAKER, 1, DOUBTED, 2, 4, 1, 5, 2, 6, 1));
            markTheDrawing();
            giveTheIllStudentTimeAndRelease();
            giveARetake();
            holdADefence();
            issueTheSecondHomework();
            weighAndCloseTheTerm();
        }
    }

    private void startTheCourse() throws IOException {
        browser.driver().get(server.url() + "?lang=" + LANGUAGE.code());
        press("sign-in.title", "sign-in.secret");
        field("sign-in.secret").sendKeys(secret, Keys.ENTER);
        browser.await("main", say("start.title"));
        Stream<String> rows = IntStream.range(0, NAMES.size())
                .mapToObj(row -> NAMES.get(row) + ";" + either("ПГС-4", "CE-4") + (row < 4 ? 1 : 2));
        Path list = Files.write(
                lesson.root().resolve(either("список.csv", "class.csv")),
                Stream.concat(Stream.of(either("ФИО;Группа", "Name;Group")), rows)
                        .toList());
        field("course.name").sendKeys(either("Деревянные конструкции, весна", "Timber structures, spring"));
        field("start.roster").sendKeys(list.toString());
        look("empty");
        pictures.crop("start", "#start-course", "#start-course");
        press("start.go", "done.course");
        pictures.page("new-course");
        assertThat(browser.find("#class").getText()).contains(NAMES);

        links = download("class.links-csv", "links.csv").stream()
                .map(row -> row.replaceAll(".*(http://[^;,\\s]+).*", "$1"))
                .toList();
        assertThat(links).hasSameSizeAs(NAMES).doesNotHaveDuplicates();
    }

    private void issueTheFirstHomework() {
        pick(FIRST, "tension", "bending");
        pictures.page("new");
        pictures.crop("tasks", ".topic", ".topic .pick:nth-child(4)");
        press("create", "new.open");
        press("new.open", "class.results");
        pictures.page("new-assignment");
        setDeadline("2026-03-16T21:00");

        press("menu.class", "class.results");
        press("rubric.title", "rubric.new");
        field("rubric.part").sendKeys(either("Чертёж узла", "Drawing of the joint"));
        type(field("rubric.weight"), "20");
        browser.find("[name=criterion]")
                .sendKeys(
                        either("Размеры и привязки", "Dimensions"),
                        Keys.TAB,
                        "6",
                        Keys.TAB,
                        either("Спецификация", "Bill of materials"),
                        Keys.TAB,
                        "4");
        press("rubric.add", "rubric.remove");
        look("rubric");
    }

    private void handInOnAPhone(Browser phone) throws IOException {
        clock.set("2026-03-10T16:20:00Z");
        phone.driver().get(links.get(KEEN));
        phone.assertAccessible();
        phone.press(FIRST, say("hand-in.title"));
        phone.press(say("task") + " 1", say("find"));
        Path photo = Files.write(
                lesson.root().resolve("IMG_0412.png"), phone.find("figure svg").getScreenshotAs(OutputType.BYTES));
        List<Task> tasks = tasks(FIRST, KEEN);
        Map<String, String> answers = Lesson.fields(tasks.subList(0, 1), 1);
        String area = tasks.get(0).id() + "/F_net";
        answers.put(area, Lesson.fields(tasks, 1.25).get(area));
        check(phone, answers, 4);
        assertThat(phone.find(".field:has(.wrong) input").getDomAttribute("name"))
                .isEqualTo(area);
        check(phone, Map.of(area, Lesson.fields(tasks, 1).get(area)), 3);
        phone.press(say("task") + " 2", "2 " + say("work.of") + " 2");
        check(phone, Lesson.fields(tasks.subList(1, 2), 1), 4);
        phone.press(say("work.overview"), say("hand-in.title"));
        phone.press(say("hand-in"), say("receipt.title"));
        phone.press(say("menu.attachments"), say("attachments.none"));
        phone.field(say("attachments.label")).sendKeys(photo.toString());
        phone.press(say("attachments.add"), say("done.attached"));
    }

    private void markTheDrawing() {
        comeBack("2026-03-16T07:00:00Z");
        open(FIRST);
        browser.await("#summary", say("teacher.summary", 6, 8));
        assertThat(browser.find("#class tbody tr").getText()).contains("80*");
        look("assignment");
        browser.press(NAMES.get(KEEN), "IMG_0412.png");
        browser.field(either("Размеры и привязки", "Dimensions")).sendKeys("5", Keys.TAB, "4");
        field("rubric.comment").sendKeys(either("Не указана толщина", "The thickness is not given"));
        browser.press(say("rubric.give"), "98");
        look("student");
        pictures.crop("student", "#result", "#task-1 + *");
        Map.of(RETAKER, 2, DOUBTED, 6, 4, 3, 5, 1).forEach(this::givePoints);
    }

    private void giveTheIllStudentTimeAndRelease() {
        press("menu.class", "class.results");
        pictures.crop("class", "#class", "#provisional");
        browser.press(NAMES.get(ILL), say("own.title"));
        press("own.title", "own.save");
        setTime(field("terms.deadline"), "2026-03-30T21:00");
        press("own.save", "own.remove");

        comeBack("2026-03-17T07:00:00Z");
        open(FIRST);
        press("terms", "terms.class");
        field("terms.released").sendKeys(Keys.SPACE);
        press("terms.save", "confirm.yes");
        look("release");
        press("confirm.yes", "done.terms");
        look("terms");
        pictures.crop("ill", "#exceptions", "#exceptions details");
        client.get(link(FIRST, KEEN) + "/solutions").expect(200);
        client.get(link(FIRST, ILL) + "/solutions").expect(403);
        client.post(Client.api(link(FIRST, 7)) + "/hand-in", solved(FIRST, 7, 2))
                .expect(403);

        comeBack("2026-03-24T12:00:00Z");
        handIn(FIRST, Map.of(ILL, 2));
        Map.of(ILL, 4, 6, 0).forEach(this::givePoints);
    }

    private void giveARetake() {
        List<Task> before = tasks(FIRST, RETAKER);
        open(FIRST);
        browser.press(NAMES.get(RETAKER), say("change.redeal"));
        press("change.redeal", "change.redeal.tasks");
        browser.find("[name=task][value='1']").sendKeys(Keys.SPACE);
        field("change.reason").sendKeys(either("Не решена задача на изгиб", "Bending was not solved"));
        setTime(field("change.redeal.deadline"), "2026-03-31T21:00");
        pictures.crop("retake", "#student-changes", "#student-changes details");
        press("change.redeal.do", "confirm.yes");
        press("confirm.yes", "change.back");
        look("redealt");
        List<Task> after = tasks(FIRST, RETAKER);
        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after.get(1).id()).isNotEqualTo(before.get(1).id());

        clock.advance(Duration.ofHours(2));
        handIn(FIRST, Map.of(RETAKER, 2));
        assertThat(browser.find("main").getText()).doesNotContain(lesson.root().toString());
        press("change.back", "change.earlier");
        pictures.page("retaken");
    }

    private void holdADefence() {
        comeBack("2026-04-02T08:00:00Z");
        open(FIRST);
        press("defence", "defence.minutes");
        browser.field(NAMES.get(KEEN)).sendKeys(Keys.SPACE);
        browser.field(NAMES.get(DOUBTED)).sendKeys(Keys.SPACE);
        pictures.crop("defence", "main form", "main form");
        press("defence.call.ticked", "confirm.yes");
        press("confirm.yes", "defence.state.called");
        look("defence");

        String defence = new Bundle("term").message("title.defence", FIRST).in(LANGUAGE);
        assertThat(client.get(links.get(ILL)).body()).doesNotContain(defence);
        for (int student : List.of(KEEN, DOUBTED)) {
            String api = Client.api(link(defence, student));
            assertThat(client.get(link(defence, student)).body()).contains(">" + either("Начать", "Start") + "<");
            client.get(api).expect(403);
            client.post(api + "/start", "").expect(200);
            client.post(api + "/check", solved(defence, student, 1)).expect(403);
        }
        clock.advance(Duration.ofMinutes(20));
        handIn(defence, Map.of(KEEN, 2, DOUBTED, 1));
        clock.advance(Duration.ofMinutes(10));
        client.post(Client.api(link(defence, DOUBTED)) + "/hand-in", solved(defence, DOUBTED, 2))
                .expect(403);
        press("defence.open", "class.results");
        pictures.page("defended");
    }

    private void issueTheSecondHomework() {
        press("menu.course", "course.gradebook");
        pick(SECOND, "notch-joint", "withdrawal");
        press("create", "new.open");
        press("new.open", "class.results");
        setDeadline("2026-04-20T21:00");
        handIn(SECOND, Map.of(KEEN, 2, ILL, 2, RETAKER, 1, DOUBTED, 2, 4, 2, 5, 1, 6, 1, 7, 1));
    }

    private void weighAndCloseTheTerm() throws IOException {
        comeBack("2026-05-25T07:00:00Z");
        press("menu.weights", "weights.advice");
        type(browser.field(FIRST), "2");
        field("weights.least-total").sendKeys("50");
        press("weights.save", "done.saved");
        look("weights");
        press("menu.course", "course.gradebook");
        look("course");
        pictures.crop("gradebook", "#class", "#class");

        // The first homework is 0.8 of its tasks and 0.2 of the drawing, and weighs 2; the others weigh 1.
        assertThat(download("class.csv", "gradebook.csv"))
                .map(TermJourneyTest::figures)
                .containsExactly(
                        "98 100 100 99 5 pass", // (2 · 98 + 100 + 100) / 4
                        "96 not-called 100 97.3 5 pass", // (2 · 96 + 100) / 3
                        "92 not-called 50 78 4 pass", // (2 · 92 + 50) / 3
                        "100 50 100 87.5 5 pass", // (2 · 100 + 50 + 100) / 4
                        "54 not-called 100 69.3 4 pass", // (2 · 54 + 100) / 3
                        "90 not-called 50 76.7 4 pass", // (2 · 90 + 50) / 3
                        "48 not-called 50 48.7 3 fail", // (2 · 48 + 50) / 3
                        "missing not-called 50 16.7 2 fail"); // (2 · 0 + 50) / 3

        browser.press(NAMES.get(RETAKER), say("course.total"));
        look("course-student");
        press("sign-out", "sign-in.secret");
    }

    /** A row's cells from the first homework to the credit, in the same words for either language. */
    private static String figures(String row) {
        return String.join(" ", List.of(row.split(either(";", ","), -1)).subList(2, 8))
                .replace(',', '.')
                .replace(either("не вызывался", "not called"), "not-called")
                .replace("не сдано", "missing")
                .replace("не зачтено", "fail")
                .replace("зачтено", "pass");
    }

    private void pick(String title, String... types) {
        press("menu.new", "choice.form");
        field("create.name").sendKeys(title);
        press("pick.more", "pick.seed");
        field("pick.seed").sendKeys(types[0]);
        press("pick.more", "pick.tasks");
        for (String type : types) {
            browser.find(".pick:has([value=" + type + "]) input").sendKeys(Keys.SPACE);
        }
    }

    private void setDeadline(String time) {
        press("terms.edit", "terms.class");
        setTime(field("terms.deadline"), time);
        new Select(field("terms.zone")).selectByVisibleText("Europe/Moscow");
        press("terms.save", "done.terms");
    }

    /** On another day, when the last visit has been forgotten. */
    private void comeBack(String instant) {
        clock.set(instant);
        browser.driver().get(server.teacherUrl());
        field("sign-in.secret").sendKeys(secret, Keys.ENTER);
        browser.await("main", say("course.gradebook"));
    }

    private void open(String title) {
        browser.press(title, say("class.results"));
    }

    /** Each of these students hands in so many of their tasks, with no mistake in them. */
    private void handIn(String title, Map<Integer, Integer> solvedByStudent) {
        clock.advance(Duration.ofMinutes(5));
        solvedByStudent.forEach((student, count) -> client.post(
                        Client.api(link(title, student)) + "/hand-in", solved(title, student, count))
                .expect(200));
    }

    private String solved(String title, int student, int count) {
        return Json.line(Map.of("answers", Lesson.answers(tasks(title, student).subList(0, count), 1)));
    }

    /** Full points for the second criterion, and these for the first. */
    private void givePoints(int student, int points) {
        Teacher teacher = teacher();
        String path =
                "/a/" + Client.encode(Map.of("", folder(FIRST))).substring(1).replace("+", "%20") + "/students/"
                        + course().read().everybody().get(student).id();
        Client.Reply page = teacher.get(path).expect(200);
        String form = Client.encode(Map.of(
                "csrf", teacher.csrf(),
                "part", page.find("name=\"part\" value=\"([^\"]*)"),
                "version", page.find("name=\"part\"[^>]*><input[^>]*value=\"([^\"]*)")));
        teacher.client()
                .post(
                        teacher.home() + path + "/points",
                        form + "&points=" + points + "&points=4",
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .expect(303);
    }

    /** Where the student's page for the term leads. */
    private String link(String title, int student) {
        return server.url() + client.get(links.get(student)).find("href=\"([^\"]+)\">" + title + "<");
    }

    private List<Task> tasks(String title, int student) {
        return course().assignment(folder(title)).read().assignees().stream()
                .filter(assignee -> assignee.student().label().equals(NAMES.get(student)))
                .findFirst()
                .orElseThrow()
                .tasks();
    }

    private String folder(String title) {
        return course().subFolders().stream()
                .filter(folder -> folder.read().title().equals(title))
                .map(CourseFolder::nameOf)
                .findFirst()
                .orElseThrow();
    }

    private CourseFolder course() {
        return new CourseFolder(lesson.folder());
    }

    /** The rows of a table, without its headings. */
    private List<String> download(String key, String name) throws IOException {
        Path folder = lesson.root().resolve("downloads");
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        press(key, key);
        Path file = folder.resolve(name);
        new WebDriverWait(browser.driver(), Duration.ofMinutes(1))
                .until(page -> file.toFile().length() > 0);
        return Files.readString(file).lines().skip(1).toList();
    }

    private static void check(Browser phone, Map<String, String> answers, int checksLeft) {
        answers.forEach((name, text) -> {
            WebElement field = phone.driver().findElement(By.name(name));
            if (field.getTagName().equals("select")) {
                new Select(field).selectByValue(text);
            } else {
                type(field, text);
            }
        });
        phone.press(say("check"), say("checks-left") + " " + checksLeft);
    }

    private static void type(WebElement field, String text) {
        field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** The keys that such a field takes depend on the browser's locale. */
    private void setTime(WebElement field, String time) {
        browser.driver().executeScript("arguments[0].value = arguments[1]", field, time);
    }

    private void resize(int width) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The page fits a phone, and axe-core finds nothing serious in it. */
    private void look(String name) {
        pictures.page(name);
        resize(375);
        pictures.page(name + "-phone");
        browser.inspect();
        resize(WIDTH);
        browser.assertAccessible();
    }

    private void press(String key, String awaitedKey) {
        browser.press(say(key), say(awaitedKey));
    }

    private WebElement field(String key) {
        return browser.field(say(key));
    }

    private static String say(String key, Object... arguments) {
        return (PageWords.has(key) ? PageWords.message(key, arguments) : new Bundle("documents").message(key))
                .in(LANGUAGE);
    }

    private static String either(String russian, String english) {
        return LANGUAGE == Language.RU ? russian : english;
    }
}
