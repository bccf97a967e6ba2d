package vrubka.course.roster;

import java.util.List;
import java.util.Optional;

/**
 * The teacher's word on names in a list that look like those of enrolled students. Each entry is a name as the list has
 * it, or {@link #ALL}.
 *
 * @param same those who are enrolled under another name, and take the list's; «old name=new name» says which
 * @param others those who are new people
 */
public record WhoIsWho(List<String> same, List<String> others) {
    /** Stands for every name that is in question. */
    public static final String ALL = "all";

    public static final WhoIsWho UNSAID = new WhoIsWho(List.of(), List.of());

    public WhoIsWho {
        same = List.copyOf(same);
        others = List.copyOf(others);
    }

    boolean saysSame(Person listed) {
        return same.stream().anyMatch(entry -> means(newName(entry), listed));
    }

    boolean saysOther(Person listed) {
        return others.stream().anyMatch(entry -> means(entry, listed));
    }

    boolean saysAllSame() {
        return same.stream().anyMatch(WhoIsWho::isAll);
    }

    boolean saysAllOthers() {
        return others.stream().anyMatch(WhoIsWho::isAll);
    }

    /** The enrolled student's name, if the teacher gave it. */
    Optional<String> oldName(Person listed) {
        return same.stream()
                .filter(entry -> entry.contains("=") && means(newName(entry), listed))
                .map(entry -> entry.substring(0, entry.indexOf('=')).strip())
                .findFirst();
    }

    /** Refuses a word about nobody in the list, and one that says both things. */
    void check(List<Person> list) {
        if (saysAllSame() && saysAllOthers()) {
            throw Roster.refusal("said-both", ALL);
        }
        for (List<String> entries : List.of(same, others)) {
            for (String entry : entries) {
                if (!isAll(entry) && list.stream().noneMatch(person -> means(newName(entry), person))) {
                    throw Roster.refusal("said-of-nobody", newName(entry));
                }
            }
        }
        for (Person person : list) {
            if (saysSame(person) && saysOther(person)) {
                throw Roster.refusal("said-both", person.name());
            }
        }
    }

    private static boolean isAll(String entry) {
        return List.of(ALL, "все").contains(Spellings.key(entry));
    }

    private static String newName(String entry) {
        return entry.substring(entry.indexOf('=') + 1).strip();
    }

    private static boolean means(String entry, Person person) {
        return Spellings.key(entry).equals(Spellings.key(person.name()));
    }
}
