package vrubka.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vrubka.course.table.Row;
import vrubka.course.table.TableFile;

/** Three made-up students with the seed «w», whose answers to the first task, in tension, are known. */
record Homework(Desk desk) {
    static final String CLASS = "Лаптева Нина Олеговна, Рогов Пётр Ильич, Сомов Юрий Львович";
    static final String FINAL = laptevas("'R_t':3.99168,'F_net':183.75,'N_ult':73.34712");
    static final String DRAFT = laptevas("'R_t':3.99168,'F_net':null,'N_ult':null");
    static final String ROGOVS =
            file("Рогов Пётр Ильич", "'tension-8c36c069':{'R_t':3.861,'F_net':388,'N_ult':149.8068}");
    static final String SOMOVS =
            file("Сомов Юрий Львович", "'tension-f9c28943':{'R_t':5.3856,'F_net':312,'sigma':4.5833333,'holds':true}");

    static Homework issued(Path folder, String tasks) throws IOException {
        var desk = new Desk(folder);
        desk.issue(CLASS, "--tasks", tasks, "--seed", "w", "--lang", "ru").done();
        return new Homework(desk);
    }

    static String file(String student, String tasks) {
        return ("{'format':1,'student':'" + student + "','answers':{" + tasks + "}}").replace('\'', '"');
    }

    static String laptevas(String steps) {
        return file("Лаптева Нина Олеговна", "'tension-dea91a59':{" + steps + "}");
    }

    /** Noon of that day of October 2020, by this computer's clock. */
    static FileTime october(int day) {
        return FileTime.from(LocalDateTime.of(2020, 10, day, 12, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant());
    }

    Path saved(String name, int day, String text) throws IOException {
        return Files.setLastModifiedTime(desk.write(name, text), october(day));
    }

    Path zip(String name, int day, String... pathsAndTexts) throws IOException {
        Path file = desk.root().resolve(name);
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                var entry = new ZipEntry(pathsAndTexts[i]);
                entry.setTime(october(day).toMillis());
                zip.putNextEntry(entry);
                zip.write(pathsAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    Run run(String command, Object... arguments) {
        return Run.of(Stream.concat(Stream.of(command, desk.assignment(), "--lang", "ru"), Stream.of(arguments))
                .toArray());
    }

    Run grade(Object... arguments) {
        return run("grade", arguments).done();
    }

    /** The gradebook's line that starts so, by heading. */
    Map<String, String> line(String name) throws IOException {
        List<Row> rows = TableFile.read(Files.readAllBytes(desk.assignment().resolve("gradebook.csv")))
                .get(0)
                .rows();
        Row row = rows.stream()
                .filter(each -> each.text(0).startsWith(name))
                .findFirst()
                .orElseThrow();
        var line = new LinkedHashMap<String, String>();
        for (int column = 0; column < rows.get(0).cells().size(); column++) {
            line.put(rows.get(0).text(column), row.text(column));
        }
        return line;
    }

    String score(String name) throws IOException {
        return line(name).get("Балл");
    }

    String notes(String name) throws IOException {
        return line(name).get("Примечания");
    }
}
