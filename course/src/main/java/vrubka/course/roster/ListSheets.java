package vrubka.course.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vrubka.course.table.Row;
import vrubka.course.table.Sheet;
import vrubka.course.table.TableFile;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Gathers the people of all the sheets that list a class, and says which sheets were left out and why. */
final class ListSheets {
    private static final Pattern NO_NAME =
            Pattern.compile("(лист|sheet|таблица|table|tdsheet|worksheet|page|страница|список)? ?\\d{0,2}");
    private static final Pattern OF_OTHERS =
            Pattern.compile("преподавател|руководител|сотрудник|отчисл|выбыв|академ.*отпуск|teacher|staff|expelled");

    private record Part(Sheet sheet, RosterTable.Listed listed) {
        /** The group of those for whom the sheet's rows name none. */
        Optional<String> group(boolean amongOthers) {
            String name = sheet.name();
            return listed.titleGroup()
                    .or(() -> Remarks.group(name))
                    .or(() -> Optional.of(name)
                            .filter(text ->
                                    !NO_NAME.matcher(Spellings.key(text)).matches())
                            .filter(text -> amongOthers || NameForms.isGroupCode(text)));
        }

        List<Person> people(boolean amongOthers) {
            boolean ungrouped =
                    listed.people().stream().allMatch(person -> person.group().isEmpty());
            Optional<String> group = amongOthers || ungrouped ? group(amongOthers) : listed.titleGroup();
            return listed.people().stream()
                    .map(person -> person.orInGroup(group))
                    .toList();
        }
    }

    private final List<Sheet> sheets;
    private final List<Text> warnings;
    private final List<Part> parts = new ArrayList<>();

    private ListSheets(List<Sheet> sheets, List<Text> warnings) {
        this.sheets = sheets;
        this.warnings = warnings;
    }

    static List<Person> people(List<Sheet> sheets, List<Text> warnings) {
        var book = new ListSheets(sheets, warnings);
        List<Sheet> chosen =
                chosen(sheets.stream().filter(sheet -> !sheet.hidden()).toList());
        for (Sheet sheet : sheets) {
            if (chosen.contains(sheet)) {
                book.read(sheet);
            } else {
                warnings.add(book.about(sheet, sheet.hidden() ? "sheet.hidden" : "sheet.no-list"));
            }
        }
        return book.people();
    }

    /** Those with Russian names or a header. Where some have names, «Name» alone heads something else. */
    private static List<Sheet> chosen(List<Sheet> visible) {
        List<Sheet> ofStudents = visible.stream()
                .filter(sheet -> !OF_OTHERS.matcher(Spellings.key(sheet.name())).find())
                .toList();
        List<Sheet> likely = ofStudents.isEmpty() ? visible : ofStudents;
        if (likely.size() <= 1) {
            return likely;
        }
        List<Sheet> headed = likely.stream()
                .filter(sheet -> Header.find(sheet.rows()).isPresent())
                .toList();
        boolean anySure = headed.stream().anyMatch(ListSheets::hasSureHeader);
        List<Sheet> lists = likely.stream()
                .filter(sheet -> (headed.contains(sheet) && (!anySure || hasSureHeader(sheet)))
                        || NameForms.most(sheet.rows(), ListSheets::namesSomebody))
                .toList();
        return lists.isEmpty() ? likely.subList(0, 1) : lists;
    }

    private static boolean hasSureHeader(Sheet sheet) {
        return Header.find(sheet.rows()).stream()
                .flatMap(header -> header.headings().stream())
                .anyMatch(
                        heading -> Column.headed(heading).filter(Column::isName).isPresent()
                                && !Spellings.key(heading).matches("\\p{ASCII}*"));
    }

    private static boolean namesSomebody(Row row) {
        List<String> cells = row.filled();
        return cells.stream()
                        .noneMatch(cell -> Remarks.isRemark(WrittenName.of(cell).bare()))
                && (cells.stream().anyMatch(cell -> NameForms.holdsFull(cell) && NameForms.hasEnding(cell))
                        || (NameForms.holdsFull(row.text()) && NameForms.hasEnding(row.text())));
    }

    private void read(Sheet sheet) {
        Part part;
        try {
            TableFile.requireWhole(sheet);
            part = new Part(sheet, RosterTable.read(sheet.rows()));
        } catch (InputException refusal) {
            if (parts.isEmpty() || hasSureHeader(sheet)) {
                throw new InputException(in(sheet, refusal.reason()));
            }
            warnings.add(about(sheet, "sheet.no-list"));
            return;
        }
        List<Person> people = part.listed().people();
        Map<String, List<List<String>>> earlier = parts.stream()
                .filter(other -> !areOtherGroups(other, part))
                .flatMap(other -> other.listed().people().stream())
                .map(ListSheets::words)
                .collect(Collectors.groupingBy(words -> words.get(0)));
        List<String> fresh = people.stream()
                .filter(person -> {
                    List<String> words = words(person);
                    return earlier.getOrDefault(words.get(0), List.of()).stream()
                            .noneMatch(seen -> beginAlike(seen, words));
                })
                .map(Person::name)
                .toList();
        if (2 * fresh.size() < people.size()) {
            warnings.add(about(sheet, fresh.isEmpty() ? "sheet.repeats" : "sheet.repeats-but", fresh));
            return;
        }
        part.listed().warnings().forEach(warning -> warnings.add(in(sheet, warning)));
        if (!people.isEmpty()) {
            parts.add(part);
        }
    }

    private static boolean areOtherGroups(Part one, Part other) {
        return one.group(false).isPresent()
                && other.group(false).isPresent()
                && !one.group(false).equals(other.group(false));
    }

    private static List<String> words(Person person) {
        List<String> words = Spellings.words(person.name());
        return words.isEmpty() ? List.of(person.name()) : words;
    }

    /** A sheet of marks or attendance may shorten the names to initials. */
    private static boolean beginAlike(List<String> one, List<String> other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .allMatch(i -> one.get(i).equals(other.get(i))
                        || Likeness.isInitial(one.get(i), other.get(i))
                        || Likeness.isInitial(other.get(i), one.get(i)));
    }

    private List<Person> people() {
        if (parts.size() == 1 && groupsDecideVariants(parts.get(0).listed().people())) {
            return parts.get(0).listed().people();
        }
        return parts.stream()
                .flatMap(part -> part.people(parts.size() > 1).stream())
                .toList();
    }

    /** Teams and namesakes are dealt by group, and a mere title must not change what a seed gives them. */
    private static boolean groupsDecideVariants(List<Person> people) {
        var names = new HashSet<List<String>>();
        return people.stream().allMatch(person -> person.group().isEmpty())
                && people.stream()
                        .anyMatch(person -> person.team().isPresent()
                                || !names.add(Identity.of(person).name()));
    }

    private Text about(Sheet sheet, String key, Object... more) {
        var arguments = new ArrayList<Object>(List.of(place(sheet)));
        arguments.addAll(List.of(more));
        return Roster.MESSAGES.message(key, arguments.toArray());
    }

    private Text in(Sheet sheet, Text message) {
        return sheets.size() == 1 ? message : Roster.MESSAGES.message("in-file", place(sheet), message);
    }

    /** The parts of a document have no names, so they go by how they begin. */
    private static Text place(Sheet sheet) {
        return sheet.name().isEmpty()
                ? Roster.about(sheet.rows().get(0), "part")
                : Roster.MESSAGES.message("sheet", sheet.name());
    }
}
