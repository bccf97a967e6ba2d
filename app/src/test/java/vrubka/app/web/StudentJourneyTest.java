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
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Glossary;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.web.pages.PageWords;

/** A student on a phone, from the link to the solutions. Its screenshots are those of the student's guide. */
class StudentJourneyTest extends ServedTest {
    private Language language;

    @ParameterizedTest
    @EnumSource(Language.class)
    void fromTheLinkToTheSolutions(Language spoken) throws IOException {
        language = spoken;
        try (Browser phone = Browser.open(360, 640, true)) {
            lesson.issue(
                    language == Language.RU ? Lesson.CLASS : "Anna Sample\n",
                    "tension,bending,notch-joint",
                    "--lang",
                    language.code());
            start();
            Teacher teacher = teacher();
            teacher.post("/terms", Map.of("zone", "Europe/Moscow", "deadline", "2026-03-09T21:00"));
            phone.driver().get(lesson.links().get(0));
            phone.await("main", lesson.assignee(0).student().label());
            phone.press(say("task") + " 1", say("find"));
            shoot(phone, "task", "body");

            Path photo = Files.write(
                    lesson.root().resolve("IMG_0412.png"),
                    phone.find("figure svg").getScreenshotAs(OutputType.BYTES));
            enlargeTheDrawing(phone);
            fillInByKeyboardAndCheck(phone);
            lookUpATable(phone);
            typeAMinusAndAUnit(phone);
            mendAndHandIn(phone);
            attach(phone, photo);
            practise(phone);

            teacher.setTerms("released", "on");
            phone.press(say("menu.work"), say("see-solutions"));
            phone.press(say("see-solutions"), language == Language.RU ? "Вывод" : "Conclusion");
            audit(phone);
            phone.press(say("menu.work"), say("feedback"));
            phone.press(say("feedback"), say("feedback.advice"));
            audit(phone);
        }
    }

    private void enlargeTheDrawing(Browser phone) {
        WebElement drawing = phone.find("figure:last-of-type svg");
        int small = drawing.getSize().getWidth();
        phone.find("figure:last-of-type .zoom").click();
        assertThat(drawing.getSize().getWidth()).isGreaterThanOrEqualTo(2 * small);
        audit(phone);
        phone.find(".zoom:checked").click();
        assertThat(drawing.getSize().getWidth()).isEqualTo(small);
    }

    private void lookUpATable(Browser phone) throws IOException {
        phone.driver().executeScript("document.querySelector('.field').scrollIntoView()");
        Object place = phone.driver().executeScript("return scrollY");
        phone.find("#tables summary").click();
        assertThat(phone.find("#tables table").isDisplayed()).isTrue();
        assertThat(phone.driver().executeScript("return scrollY")).isEqualTo(place);
        phone.find("#answer-1-1").click();
        shoot(phone, "tables", ".field");
        phone.find("#tables summary").click();
    }

    private void typeAMinusAndAUnit(Browser phone) {
        WebElement field = phone.find("#answer-1-1");
        String number = field.getDomProperty("value");
        field.click();
        assertThat(field.getDomAttribute("inputmode")).isEqualTo("decimal");
        phone.find(".keys .flip").click();
        phone.await("#note-1-1", say("read") + " −");
        phone.find(".keys .flip").click();
        assertThat(field.getDomProperty("value")).isEqualTo(number);
        phone.find(".keys .letters").click();
        assertThat(field.getDomAttribute("inputmode")).isEqualTo("text");
        assertThat(phone.driver().switchTo().activeElement()).isEqualTo(field);
    }

    private void attach(Browser phone, Path photo) throws IOException {
        Path large = Files.write(lesson.root().resolve("scan.pdf"), new byte[(15 << 20) + 1]);
        phone.press(say("menu.attachments"), say("attachments.none"));
        phone.find("#file").sendKeys(large.toString());
        phone.await("#notice", "scan.pdf");
        phone.find("#file").clear();
        phone.find("#file").sendKeys(photo.toString());
        phone.press(say("attachments.add"), say("done.attached"));
        assertThat(phone.driver().executeScript("return arguments[0].decode().then(() => 'shown')", phone.find("img")))
                .isEqualTo("shown");
        phone.driver().get(phone.driver().getCurrentUrl().replaceAll("\\?.*", ""));
        shoot(phone, "attachments", "h2");
        phone.press(say("attachments.remove"), say("attachments.remove.title"));
        audit(phone);
        phone.press(say("attachments.remove.yes"), say("attachments.none"));
    }

    private void fillInByKeyboardAndCheck(Browser phone) throws IOException {
        Map<String, String> answers = lesson.fields(0, 1);
        String area = lesson.assignee(0).tasks().get(0).id() + "/F_net";
        answers.put(area, Lesson.fields(lesson.assignee(0).tasks(), 1.25).get(area));
        var keyboard = new Actions(phone.driver());
        // The focus is on the drawing.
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

        phone.press(say("work.overview"), say("hand-in.title"));
        shoot(phone, "overview", ".who");
        phone.press(say("hand-in"), say("gaps.title"));
        audit(phone);
        phone.press(say("gaps.hand-in"), say("receipt.title"));
        shoot(phone, "receipt", "body");
        assertThat(lesson.grade().get(0).get("score").asInt()).isEqualTo(100);

        phone.press(say("menu.work"), say("work.upload"));
        phone.press(say("work.upload"), say("upload.label"));
        Path file = Files.writeString(lesson.root().resolve("answers.json"), Lesson.submission(lesson.assignee(0), 2));
        phone.field(say("upload.label")).sendKeys(file.toString());
        phone.press(say("upload"), say("receipt.title"));
        assertThat(phone.find("#receipt-number").getText()).isEqualTo("2");
    }

    private void practise(Browser phone) {
        phone.press(say("menu.practice"), say("practice.advice"));
        audit(phone);
        phone.press(Glossary.of(TaskTypes.named("bending")).title().in(language), say("exercise.advice"));
        phone.find("#answer-1-1").sendKeys("1");
        phone.press(say("check"), say("read"));
        phone.press(say("exercise.solve"), language == Language.RU ? "Вывод" : "Conclusion");
        assertThat(phone.find("#answer-1-1").getDomAttribute("value")).isEqualTo("1");
        audit(phone);
    }

    private void shoot(Browser phone, String name, String from) throws IOException {
        audit(phone);
        phone.shoot("student-" + name + "." + language.code(), from);
    }

    /** The markup is the same in both languages, and axe-core is slow. */
    private void audit(Browser phone) {
        if (language == Language.RU) {
            phone.assertAccessible();
        } else {
            phone.inspect();
        }
    }

    private String say(String key) {
        return (PageWords.has(key) ? PageWords.message(key) : new Bundle("documents").message(key)).in(language);
    }
}
