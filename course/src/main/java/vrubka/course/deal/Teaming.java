package vrubka.course.deal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vrubka.course.roster.Student;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Spelling;

/** Settles whose variant each newcomer gets. Nobody who already has one is ever moved. */
final class Teaming {
    private static final Bundle MESSAGES = new Bundle("issue");

    private final List<Student> everybody = new ArrayList<>();
    private final List<Student> newcomers;
    private final Map<Student, String> owners = new LinkedHashMap<>();

    private Teaming(List<Assignee> assignees, List<Student> newcomers) {
        this.newcomers = newcomers.stream()
                .sorted(Comparator.comparing(Student::seedKey))
                .toList();
        assignees.forEach(assignee -> owners.put(assignee.student(), assignee.owner()));
        everybody.addAll(owners.keySet());
        everybody.addAll(this.newcomers);
    }

    /** The newcomers in their own order, each with an owner and no tasks yet. */
    static List<Assignee> join(Teams teams, List<Assignee> assignees, List<Student> newcomers) {
        var teaming = new Teaming(assignees, newcomers);
        if (teams instanceof Teams.OfSize ofSize) {
            teaming.fill(ofSize.size());
        } else if (teams instanceof Teams.Listed listed) {
            teaming.followLists(listed.names());
        } else if (teams instanceof Teams.FromRoster) {
            teaming.followRoster();
        }
        return newcomers.stream()
                .map(student ->
                        new Assignee(student, teaming.owners.getOrDefault(student, student.seedKey()), List.of()))
                .toList();
    }

    /** Free places are taken first. The rest are split evenly, so that seven make 3, 2 and 2 and not 3, 3 and 1. */
    private void fill(int size) {
        var byGroup = new TreeMap<String, ArrayDeque<Student>>();
        newcomers.forEach(student -> byGroup.computeIfAbsent(group(student), group -> new ArrayDeque<>())
                .add(student));
        byGroup.forEach((group, waiting) -> {
            teamSizes(group).forEach((team, taken) -> seat(waiting, team, size - taken));
            for (int left = (waiting.size() + size - 1) / size; left > 0; left--) {
                String team = "team " + (new HashSet<>(owners.values()).size() + 1);
                seat(waiting, team, (waiting.size() + left - 1) / left);
            }
        });
    }

    private Map<String, Integer> teamSizes(String group) {
        var sizes = new TreeMap<String, Integer>();
        owners.forEach((student, team) -> {
            if (group(student).equals(group)) {
                sizes.put(team, Collections.frequency(owners.values(), team));
            }
        });
        return sizes;
    }

    private void seat(Deque<Student> waiting, String team, int places) {
        for (int place = 0; place < places && !waiting.isEmpty(); place++) {
            owners.put(waiting.remove(), team);
        }
    }

    private void followRoster() {
        if (everybody.stream().allMatch(student -> student.person().team().isEmpty())) {
            throw new InputException(MESSAGES.message("teams.no-column"));
        }
        for (Student student : newcomers) {
            student.person().team().ifPresent(team -> owners.put(student, rosterTeam(student, fold(team))));
        }
    }

    /** A team keeps the key that it was issued under, though its members' group was not known then. */
    private String rosterTeam(Student newcomer, String team) {
        return owners.entrySet().stream()
                .filter(mate -> group(mate.getKey()).equals(group(newcomer))
                        && mate.getValue().equals("team /" + team))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("team " + group(newcomer) + "/" + team);
    }

    /** Lists may grow, so long as those who have variants stay together or apart as they were. */
    private void followLists(List<List<String>> lists) {
        Map<Student, String> issued = Map.copyOf(owners);
        var listed = new HashSet<Student>();
        for (List<String> names : lists) {
            List<Student> team = names.stream().map(this::named).toList();
            for (Student student : team) {
                if (!listed.add(student)) {
                    throw new InputException(MESSAGES.message("teams.twice", student.label()));
                }
            }
            Set<String> variants =
                    team.stream().filter(issued::containsKey).map(issued::get).collect(Collectors.toSet());
            boolean splits = issued.entrySet().stream()
                    .anyMatch(other -> variants.contains(other.getValue()) && !team.contains(other.getKey()));
            if (variants.size() > 1 || splits) {
                throw new InputException(MESSAGES.message("teams.regrouped", names));
            }
            String owner = variants.stream()
                    .findAny()
                    .orElseGet(() -> "team of "
                            + team.stream()
                                    .map(Student::seedKey)
                                    .sorted()
                                    .findFirst()
                                    .orElseThrow());
            team.forEach(student -> owners.put(student, owner));
        }
        for (Student student : everybody) {
            if (issued.containsKey(student)
                    && !listed.contains(student)
                    && Collections.frequency(issued.values(), issued.get(student)) > 1) {
                throw new InputException(MESSAGES.message("teams.regrouped", student.label()));
            }
        }
    }

    private Student named(String name) {
        List<Student> found = everybody.stream()
                .filter(student -> fold(student.label()).equals(fold(name)))
                .toList();
        if (found.isEmpty()) {
            found = everybody.stream()
                    .filter(student ->
                            student.names().stream().anyMatch(own -> (fold(own) + " ").startsWith(fold(name) + " ")))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw new InputException(MESSAGES.message(
                    "teams.ambiguous", name, found.stream().map(Student::label).toList()));
        }
        throw new InputException(
                Spelling.nearest(name, everybody.stream().map(Student::label).toList())
                        .map(meant -> MESSAGES.message("teams.misspelled", name, meant))
                        .orElseGet(() -> MESSAGES.message("teams.unknown", name)));
    }

    static String group(Student student) {
        return fold(student.person().group().orElse(""));
    }

    private static String fold(String words) {
        return words.replaceAll("\\h+", " ").strip().toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
