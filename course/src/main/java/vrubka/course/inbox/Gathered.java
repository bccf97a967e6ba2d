package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.course.io.Parallel;
import vrubka.course.roster.Student;

/**
 * Tells a folder or zip in which one student has gathered the others' work, as a group's monitor does, from that
 * student's own. It is one if its files, judged without its name, are those of several students.
 */
record Gathered(StudentLookup directory, Attribution attribution) {
    /**
     * The outermost part of a path that names a student.
     *
     * @param path as far as that name
     * @param within the same file's place, without the parts that bear that name
     */
    private record Container(List<String> path, List<Recipient> owners, Place within) {}

    /** What becomes of each file, in their order. */
    List<Outcome> attribute(List<Found> files) {
        List<List<Outcome>> outcomes = new ArrayList<>(Parallel.map(files, attribution::of));
        List<Optional<Container>> containers =
                Parallel.map(files, file -> file instanceof Found.Content ? container(file.place()) : Optional.empty());
        var together = new HashMap<List<String>, List<Integer>>();
        for (int file = 0; file < files.size(); file++) {
            if (containers.get(file).isPresent()) {
                together.computeIfAbsent(containers.get(file).orElseThrow().path(), path -> new ArrayList<>())
                        .add(file);
            }
        }
        for (List<Integer> group : together.values()) {
            if (group.size() > 1) {
                others(group, files, containers).forEach(outcomes::set);
            }
        }
        return outcomes.stream().flatMap(List::stream).toList();
    }

    /** New outcomes for the files of this container that are other students', if it is a gathering. */
    private Map<Integer, List<Outcome>> others(
            List<Integer> group, List<Found> files, List<Optional<Container>> containers) {
        var others = new HashMap<Integer, List<Outcome>>();
        var senders = new ArrayList<Student>();
        for (int index : group) {
            var file = (Found.Content) files.get(index);
            Container container = containers.get(index).orElseThrow();
            List<Student> owners =
                    container.owners().stream().map(Recipient::student).toList();
            for (Outcome outcome :
                    attribution.of(new Found.Content(container.within(), file.bytes(), file.modified()))) {
                if (outcome instanceof Outcome.Taken taken) {
                    HandIn work = taken.handIn();
                    senders.add(work.student());
                    if (!owners.contains(work.student())) {
                        // Moodle vouches for who uploaded it, and that was somebody else.
                        HandIn noted = work.noted(
                                Inbox.MESSAGES.message("note.gathered", Clues.labels(container.owners())),
                                file.place().moodleName().isPresent());
                        others.computeIfAbsent(index, none -> new ArrayList<>()).add(new Outcome.Taken(noted));
                    }
                }
            }
        }
        return senders.stream().distinct().count() > 1 ? others : Map.of();
    }

    private Optional<Container> container(Place place) {
        List<String> parts = place.unfolded();
        int last = parts.size() - 1;
        for (int at = 0; at < last; at++) {
            List<Recipient> owners = named(place, parts.get(at));
            if (!owners.isEmpty()) {
                var within = new ArrayList<>(parts.subList(at + 1, last));
                within.removeIf(part -> named(place, part).equals(owners));
                within.add(parts.get(last));
                return Optional.of(new Container(parts.subList(0, at + 1), owners, new Place(place.origin(), within)));
            }
        }
        return Optional.empty();
    }

    private List<Recipient> named(Place place, String part) {
        return directory.namedBy(new Place(place.origin(), List.of(part)));
    }
}
