package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTemplatesTest {
    private static final String SHEET = "students/kim/sheet.html";

    private Desk desk;
    private Path look;

    @BeforeEach
    void setUp(@TempDir Path root) {
        desk = new Desk(root);
        look = root.resolve("look");
    }

    @Test
    void theBuiltInOnesAreWrittenOutAndEditsAreKept() throws IOException {
        desk.issue("Kim", "--tasks", "tension").done();
        String builtIn = desk.read(SHEET);
        Run.of("templates", look).done();
        assertThat(look.resolve("types/tension.ftlh")).content().contains("statement.member");
        assertThat(issue().done().err()).isEmpty();
        assertThat(desk.read(SHEET)).isEqualTo(builtIn);

        desk.write("look/page.css", "/* mine */");
        Files.delete(look.resolve("sheet.ftlh"));
        assertThat(Run.of("templates", look).done().out()).contains("Written: 1;");
        assertThat(look.resolve("page.css")).hasContent("/* mine */");
        issue().done();
        assertThat(desk.read(SHEET)).contains("/* mine */", "Исходные данные");
    }

    @Test
    void theyStayWithTheAssignment() throws IOException {
        Path styles = desk.write("look/Page.CSS", "/* mine */");
        issue().done();
        Files.delete(styles);
        desk.issue("Kim, Orlov").done();
        assertThat(desk.read("students/orlov/sheet.html")).contains("/* mine */");
        desk.grade(desk.write("kim.json", desk.answers("Kim", 1).toString())).done();
        assertThat(desk.read("feedback/kim.html")).contains("/* mine */");

        desk.write("look/feedback.ftlh", "mark ${content.mark}");
        desk.grade("--templates", look).done();
        desk.grade().done();
        assertThat(desk.read("feedback/kim.html")).isEqualTo("mark 5");
    }

    @Test
    void thoseKeptByTheFirstReleaseAreRead() throws IOException {
        desk.issue("Orlov", "--tasks", "tension").done();
        desk.write("hw/templates.json", "{\"format\": 1, \"files\": {\"sheet.ftlh\": \"for ${content.student}\"}}");
        desk.issue("Orlov, Kim").done();
        assertThat(desk.read(SHEET)).isEqualTo("for Kim");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16", "UTF-8"})
    void anyEncodingWillDo(String encoding) throws IOException {
        desk.write("look/sheet.ftlh", "<#include 'parts/шапка.ftlh'>");
        Path own = desk.write("look/parts/шапка.ftlh", "");
        Files.writeString(own, "Кафедра деревянных конструкций: ${content.student}", Charset.forName(encoding));
        assertThat(issue().done().err()).isEmpty();
        assertThat(desk.read(SHEET)).isEqualTo("Кафедра деревянных конструкций: Kim");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <#if>                                            | cannot be parsed
            ${content.studnet}                               | no value "content.studnet"
            ${say('nothing')}                                | nothing
            ${say(1)}                                        | one text is needed
            ${'freemarker.template.SimpleHash'?new()}        | not allowed
            ${title?api}                                     | api
            ${content.class}                                 | no value
            ${content.getClass()}                            | no value
            ${title.class}                                   | Expected a hash
            <#include '../outside.css'>                      | there is no template
            <#include 'types/../../outside.css'>             | there is no template
            <#include 'ROOT/outside.css'>                    | there is no template
            <#include 'Engine.class' parse=false>            | there is no template
            <#include '../messages/documents_ru.properties'> | there is no template
            """)
    void aBrokenOrPryingOneIsRefusedAndChangesNothing(String line, String cause) throws IOException {
        desk.write("outside.css", "outside");
        desk.issue("Kim", "--tasks", "tension").done();
        Map<String, String> before = desk.snapshot();
        desk.write("look/sheet.ftlh", "<p>\n" + line.replace("ROOT", desk.root().toString()));
        issue().refused("sheet.ftlh in " + look + ", line 2", cause);
        assertThat(desk.snapshot()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<#macro m><@m/></#macro><@m/>", "<#list 1.. as i>${''?left_pad(9000)}</#list>"})
    void anEndlessOneIsStopped(String template) throws IOException {
        desk.write("look/sheet.ftlh", template);
        issue().refused("sheet.ftlh");
        assertThat(desk.assignment().resolve("students")).doesNotExist();
    }

    @Test
    void oneThatIsNeededOnlyLaterIsParsedNow() throws IOException {
        desk.write("look/feedback.ftlh", "<#list content.tasks as task>");
        issue().refused("feedback.ftlh", "line 1");
        assertThat(desk.assignment()).doesNotExist();
    }

    @Test
    void linksOutOfTheFolderAreRefused() throws IOException {
        Path outside = desk.write("elsewhere/page.css", "outside");
        Path link = Files.createSymbolicLink(Files.createDirectory(look).resolve("page.css"), outside);
        issue().refused("page.css", "a link leads out");
        Files.delete(link);
        Files.createSymbolicLink(look.resolve("types"), outside.getParent());
        issue().refused("a link leads out");
    }

    @Test
    void aWrongFolderOrNameIsPointedOut() throws IOException {
        issue().refused("no such folder");
        desk.write("look/notes.txt", "");
        issue().refused("holds no templates");
        desk.write("look/shet.ftlh", "mine");
        assertThat(issue().done().err()).contains("shet.ftlh", "is not used");
    }

    private Run issue() throws IOException {
        return desk.issue("Kim", "--tasks", "tension", "--templates", look);
    }
}
