package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** A student on a phone, from the link to the solutions. Its screenshots are those of the student's guide. */
class StudentJourneyTest extends ServedTest {
    private Language language;

    @ParameterizedTest
    @EnumSource(Language.class)
    void fromTheLinkToTheSolutions(Language spoken) throws IOException {
        language = spoken;
        try (Browser phone = Browser.open(360, 640, true)) {
            lesson.issue(
                    language == Language.RU ? Lesson.CLASS : "Anna Sample\n", "tension", "--lang", language.code());
            start();
            Teacher teacher = teacher();
            teacher.post("/terms", Map.of("zone", "Europe/Moscow", "deadline", "2026-03-09T21:00", "checks", "5"));
            phone.driver().get(lesson.links().get(0));
            phone.await("main", lesson.assignee(0).student().label());
            assertThat(phone.find("figure svg").isDisplayed()).isTrue();
            shoot(phone, "task", "body");

            fillInByKeyboardAndCheck(phone);
            mendAndHandIn(phone);
            practise(phone);

            teacher.setTerms("released", "on");
            phone.press(say("menu.work"), say("see-solutions"));
            phone.press(say("see-solutions"), language == Language.RU ? "Вывод" : "Conclusion");
            phone.inspect();
        }
    }

    private void fillInByKeyboardAndCheck(Browser phone) throws IOException {
        Map<String, String> answers = Lesson.fields(lesson.assignee(0).tasks(), 1);
        String area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        answers.put(area, Lesson.fields(lesson.assignee(0).tasks(), 1.25).get(area));
        var keyboard = new Actions(phone.driver());
        // Past the menu's two links and the language.
        keyboard.sendKeys(Keys.TAB, Keys.TAB, Keys.TAB).perform();
        answers.forEach((name, text) -> {
            keyboard.sendKeys(Keys.TAB).perform();
            WebElement focused = phone.driver().switchTo().activeElement();
            assertThat(focused.getDomAttribute("name")).isEqualTo(name);
            focused.sendKeys(focused.getTagName().equals("select") ? say("read." + text) : text);
        });
        keyboard.sendKeys(Keys.TAB).perform();
        assertThat(phone.driver().switchTo().activeElement().getText()).isEqualTo(say("check"));
        keyboard.sendKeys(Keys.ENTER).perform();

        phone.await("#checks-1", "4");
        List<WebElement> statuses = phone.driver().findElements(By.cssSelector(".note .status"));
        assertThat(statuses)
                .hasSize(answers.size())
                .allMatch(status -> status.getText().matches("\\S \\p{L}.*"));
        assertThat(phone.find(".note.wrong .hint").getText()).isNotBlank();
        shoot(phone, "check", "#answers-1");
    }

    private void mendAndHandIn(Browser phone) throws IOException {
        WebElement wrong = phone.find(".field:has(.wrong) input");
        String name = wrong.getDomAttribute("name");
        String note = "#" + wrong.getDomAttribute("aria-describedby");
        wrong.clear();
        wrong.sendKeys("70-80", Keys.ENTER);
        phone.await(note, "? ");
        assertThat(phone.find("#checks-1").getText())
                .as("Enter spends no check")
                .endsWith("4");

        String right = Lesson.fields(lesson.assignee(0).tasks(), 1).get(name);
        wrong.clear();
        wrong.sendKeys(right);
        phone.await(note, say("read") + " " + right.replaceAll(",.*", ""));
        phone.driver().navigate().refresh();
        assertThat(phone.driver().findElement(By.name(name)).getDomAttribute("value"))
                .isEqualTo(right);

        phone.press(say("hand-in"), say("receipt.title"));
        shoot(phone, "receipt", "body");
        assertThat(lesson.grade().get(0).get("score").asInt()).isEqualTo(100);

        phone.press(say("menu.work"), say("upload.label"));
        Path file = Files.writeString(lesson.root().resolve("answers.json"), Lesson.submission(lesson.assignee(0), 2));
        phone.field(say("upload.label")).sendKeys(file.toString());
        phone.press(say("upload"), say("receipt.title"));
        assertThat(phone.find("#receipt-number").getText()).isEqualTo("2");
    }

    private void practise(Browser phone) {
        phone.press(say("menu.practice"), say("practice.advice"));
        phone.inspect();
        phone.press(Glossary.of(TaskTypes.named("bending")).title().in(language), say("exercise.advice"));
        phone.find("#answer-1-1").sendKeys("1");
        phone.press(say("check"), say("read"));
        phone.press(say("exercise.solve"), language == Language.RU ? "Вывод" : "Conclusion");
        assertThat(phone.find("#answer-1-1").getDomAttribute("value")).isEqualTo("1");
        phone.inspect();
    }

    private void shoot(Browser phone, String name, String from) throws IOException {
        phone.shoot("student-" + name + "." + language.code(), from);
    }

    private String say(String key) {
        return new Bundle("web").message(key).in(language);
    }
}
