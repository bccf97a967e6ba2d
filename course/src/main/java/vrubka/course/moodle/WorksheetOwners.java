package vrubka.course.moodle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.inbox.Inbox;
import vrubka.course.moodle.GradingWorksheet.Column;
import vrubka.course.moodle.GradingWorksheet.Line;
import vrubka.course.roster.Person;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;

/** Finds whose each row of a worksheet is, by the surest sign first. A row that may be either of two students' is nobody's. */
final class WorksheetOwners {
    /** The outermost one, since students choose the inner names. */
    private static final Pattern UPLOADED_BY = Pattern.compile("_(\\d+)_assignsubmission_");

    private final List<GradebookLine> students;
    private final Function<GradebookLine, List<String>> origins;
    private final GradeWarnings warnings;
    private final Map<Line, GradebookLine> owners = new LinkedHashMap<>();
    private final Map<String, Line> taken = new HashMap<>();
    private final List<Line> doubtful = new ArrayList<>();

    WorksheetOwners(
            List<GradebookLine> students, Function<GradebookLine, List<String>> origins, GradeWarnings warnings) {
        this.students = students;
        this.origins = origins;
        this.warnings = warnings;
    }

    Map<Line, GradebookLine> of(GradingWorksheet sheet) {
        List<Line> lines = sheet.lines();
        match(lines, by(Column.EMAIL, Person::email));
        match(lines, by(Column.USERNAME, Person::username));
        match(lines, by(Column.ID_NUMBER, Person::idNumber));
        // Release 0.1.0 stored «Participant 12» as the ID number of a class that was issued from a worksheet.
        match(lines, by(Column.PARTICIPANT, Person::idNumber));
        Function<Line, List<GradebookLine>> named = byName();
        match(lines, named);
        if (owners.size() < lines.size()) {
            Function<Line, List<GradebookLine>> uploaded = byUpload();
            match(
                    lines,
                    line -> uploaded.apply(line).stream()
                            .filter(student -> line.get(Column.NAME).isEmpty()
                                    || named.apply(line).contains(student))
                            .toList());
        }
        tell(lines);
        return owners;
    }

    /** Pairs the rows and students that are still free, where each is the other's only candidate. */
    private void match(List<Line> lines, Function<Line, List<GradebookLine>> candidates) {
        var claims = new LinkedHashMap<String, List<Line>>();
        var found = new LinkedHashMap<Line, List<GradebookLine>>();
        for (Line line : lines) {
            if (!owners.containsKey(line)) {
                List<GradebookLine> free = candidates.apply(line).stream()
                        .filter(student -> !taken.containsKey(id(student)))
                        .toList();
                found.put(line, free);
                free.forEach(student -> claims.computeIfAbsent(id(student), first -> new ArrayList<>())
                        .add(line));
            }
        }
        found.forEach((line, free) -> {
            if (free.size() == 1 && List.of(line).equals(claims.get(id(free.get(0))))) {
                owners.put(line, free.get(0));
                taken.put(id(free.get(0)), line);
            } else if (!free.isEmpty()) {
                doubtful.add(line);
            }
        });
    }

    private Function<Line, List<GradebookLine>> by(Column column, Function<Person, Optional<String>> detail) {
        Map<String, List<GradebookLine>> known = students.stream()
                .collect(Collectors.groupingBy(
                        student -> key(detail.apply(student.student().person()).orElse(""))));
        return line -> line.get(column).isEmpty() ? List.of() : known.getOrDefault(key(line.get(column)), List.of());
    }

    private Function<Line, List<GradebookLine>> byName() {
        Map<Student, GradebookLine> lines =
                students.stream().collect(Collectors.toMap(GradebookLine::student, line -> line));
        Function<String, List<Student>> named =
                Inbox.byName(students.stream().map(GradebookLine::student).toList());
        return line -> line.get(Column.NAME).isEmpty()
                ? List.of()
                : named.apply(line.get(Column.NAME)).stream().map(lines::get).toList();
    }

    /** By the participant's number in the folders of «Download all submissions». Anonymous marking leaves no other sign. */
    private Function<Line, List<GradebookLine>> byUpload() {
        var known = new HashMap<String, List<GradebookLine>>();
        for (GradebookLine student : students) {
            origins.apply(student).stream()
                    .map(UPLOADED_BY::matcher)
                    .filter(Matcher::find)
                    .map(folder -> folder.group(1))
                    .distinct()
                    .forEach(number -> known.computeIfAbsent(number, first -> new ArrayList<>())
                            .add(student));
        }
        return line -> known.getOrDefault(line.get(Column.PARTICIPANT).replaceAll("\\D", ""), List.of());
    }

    private void tell(List<Line> lines) {
        for (Line line : lines) {
            GradebookLine owner = owners.get(line);
            if (owner == null) {
                warnings.add(doubtful.contains(line) ? "worksheet.namesakes" : "worksheet.nobody", line.label());
            } else if (!line.get(Column.EMAIL).isEmpty()
                    && owner.student()
                            .person()
                            .email()
                            .filter(email -> !key(email).equals(key(line.get(Column.EMAIL))))
                            .isPresent()) {
                warnings.add("worksheet.other-email", owner.student().label());
            }
        }
        students.stream()
                .filter(student -> !taken.containsKey(id(student)))
                .forEach(student -> warnings.add(
                        student.isGraded() ? "worksheet.absent" : "worksheet.absent-ungraded",
                        student.student().label()));
    }

    private static String id(GradebookLine line) {
        return line.student().id();
    }

    /** Spreadsheets drop the zeros in front of a number. */
    private static String key(String text) {
        return Spellings.key(text).replaceFirst("^0+(?=\\d+$)", "");
    }
}
