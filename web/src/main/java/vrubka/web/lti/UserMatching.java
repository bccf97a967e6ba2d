package vrubka.web.lti;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import vrubka.course.roster.Enrolment;
import vrubka.course.roster.Person;
import vrubka.course.roster.Student;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.lti.protocol.LtiFailure;
import vrubka.web.lti.protocol.Platform;
import vrubka.web.lti.protocol.Services;
import vrubka.web.lti.protocol.User;
import vrubka.web.lti.store.Learners;
import vrubka.web.lti.store.LtiStore;
import vrubka.web.lti.store.MatchedBy;
import vrubka.web.lti.store.MoodleCourses;
import vrubka.web.security.Throttle;
import vrubka.web.served.Refusal;

/** Settles which student each Moodle user is: by their details where those are sure, and otherwise by the teacher. */
public final class UserMatching {
    private static final Bundle MESSAGES = new Bundle("lti");

    private final LtiStore store;
    private final ServedClass served;
    private final Services services;

    /** Somebody who waits may click again and again. */
    private final Throttle rosters;

    /** A class that clicks at once is matched by the first one's roster. */
    private final Object fetching = new Object();

    UserMatching(LtiStore store, ServedClass served, Services services, Clock clock) {
        this.store = store;
        this.served = served;
        this.services = services;
        this.rosters = new Throttle(3, Duration.ofSeconds(20), clock);
    }

    /** The one who has launched, matched if they can be. */
    Learners.Learner recognise(Platform platform, MoodleCourses.MoodleCourse course, User user) {
        store.learners().join(course, user);
        Supplier<Learners.Learner> learner =
                () -> store.learners().find(platform.id(), user.id()).orElseThrow();
        if (learner.get().waits()) {
            match(course, List.of(learner.get()), course.rosterUrl().isEmpty() ? Trust.NUMBERS : Trust.ACCOUNTS);
        }
        if (learner.get().waits() && course.rosterUrl().isPresent()) {
            synchronized (fetching) {
                try {
                    if (learner.get().waits() && rosters.admits(String.valueOf(course.number()))) {
                        readRoster(course);
                        store.learners().join(course, user);
                    }
                } catch (LtiFailure noRoster) {
                    // The teacher is told the cause when asking for the roster.
                    match(course, List.of(learner.get()), Trust.NUMBERS);
                }
            }
        }
        return learner.get();
    }

    /**
     * Takes the course's learners from Moodle, and matches those who can be.
     *
     * @throws LtiFailure if it does not give them
     */
    public void readRoster(MoodleCourses.MoodleCourse course) {
        Platform platform = store.platforms()
                .find(course.platform())
                .orElseThrow(() -> new LtiFailure(LtiFailure.Cause.UNKNOWN_PLATFORM));
        URI roster = course.rosterUrl().orElseThrow(() -> new LtiFailure(LtiFailure.Cause.NO_ROSTER));
        store.learners().setMembers(course, services.learners(platform, roster));
        match(course, store.learners().in(course.number()), Trust.NAMES);
    }

    /** The course's learners who wait, have a name, and are like nobody in the class but those who are somebody else. */
    public List<Learners.Learner> newcomers(MoodleCourses.MoodleCourse course) {
        var recognition = new Recognition(served.everybody());
        Set<String> taken = taken(store.learners().on(course.platform()));
        return store.learners().in(course.number()).stream()
                .filter(learner -> learner.waits() && !person(learner).name().isEmpty())
                .filter(learner -> recognition.lookalikes(person(learner)).isEmpty()
                        || (taken.containsAll(recognition.lookalikes(person(learner)))
                                && recognition
                                        .guess(person(learner))
                                        .filter(Recognition.Guess::consistent)
                                        .isEmpty()))
                .toList();
    }

    /**
     * Enrols these as new students, and gives the warnings.
     *
     * @throws InputException if they cannot be dealt their variants
     */
    synchronized List<Text> enrol(List<Learners.Learner> learners) {
        List<Student> before = served.everybody();
        List<Person> people = named(learners);
        // One whom a class list would take for an enrolled student must not overwrite that student's details.
        List<Person> fresh = Enrolment.of(before, people, ServedClass.allNew(people)).newcomers().stream()
                .map(Student::person)
                .toList();
        var warnings = new ArrayList<>(fresh.isEmpty() ? List.<Text>of() : served.enrol(fresh));
        warnings.addAll(tieAsEnrolled(learners, before));
        return warnings;
    }

    /** Ties each to the student, not among the earlier ones, who was made from their details. Tells of those who have none. */
    synchronized List<Text> tieAsEnrolled(List<Learners.Learner> learners, List<Student> earlier) {
        Set<String> old = earlier.stream().map(Student::id).collect(Collectors.toSet());
        var fresh = new ArrayList<>(served.everybody());
        fresh.removeIf(student -> old.contains(student.id()));
        var left = new ArrayList<Text>();
        for (Learners.Learner learner : learners) {
            Optional<Student> own = fresh.stream()
                    .filter(student -> student.person().equals(person(learner)))
                    .findFirst();
            own.ifPresentOrElse(
                    student -> change(learner, Optional.of(student.id()), MatchedBy.ROSTER),
                    () -> left.add(MESSAGES.message("lti.not-enrolled", learner.name())));
            own.ifPresent(fresh::remove);
        }
        return left;
    }

    /**
     * Takes the teacher's word on who is who; with no student, that the user is nobody of the class.
     *
     * @throws InputException if one student would be two users; nothing is changed then
     */
    public synchronized void set(Map<Learners.Learner, Optional<String>> choices) {
        Map<Integer, Optional<String>> byNumber = new HashMap<>();
        choices.forEach((learner, student) -> byNumber.put(learner.number(), student));
        Map<String, String> labels = served.everybody().stream().collect(Collectors.toMap(Student::id, Student::label));
        if (!choices.values().stream().flatMap(Optional::stream).allMatch(labels::containsKey)) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        var users = new HashMap<List<String>, Learners.Learner>();
        for (Learners.Learner learner : store.learners().all()) {
            byNumber.getOrDefault(learner.number(), learner.student()).ifPresent(student -> {
                Learners.Learner other = users.put(List.of(learner.platform(), student), learner);
                if (other != null) {
                    throw new InputException(MESSAGES.message(
                            "lti.tied-twice", labels.getOrDefault(student, student), other.name(), learner.name()));
                }
            });
        }
        // In two rounds, so that two users can change places.
        choices.keySet().forEach(learner -> change(learner, Optional.empty(), MatchedBy.TEACHER));
        choices.forEach((learner, student) -> store.learners().tie(learner, student, MatchedBy.TEACHER));
    }

    /** One who has been let in may have kept the link, which is all that it takes to act as the student. */
    private void change(Learners.Learner learner, Optional<String> student, MatchedBy ground) {
        store.learners().tie(learner, student, ground);
        if (learner.entered()) {
            learner.student().ifPresent(served::renewLinks);
        }
    }

    /** What is believed without the teacher. */
    private enum Trust {
        /** A username and an e-mail. */
        ACCOUNTS,
        /** An ID number too, where no roster can be had. */
        NUMBERS,
        /** A name too, since the whole roster has just shown who else bears it. */
        NAMES
    }

    /** Accounts go first, so that the true owner of a name is out of the way before anybody is believed for it. */
    private synchronized void match(MoodleCourses.MoodleCourse course, List<Learners.Learner> learners, Trust trust) {
        var recognition = new Recognition(served.everybody());
        tieIf(course, learners, recognition, guess -> !guess.isEditable());
        if (trust == Trust.ACCOUNTS) {
            return;
        }
        List<String> claimed = store.learners().on(course.platform()).stream()
                .filter(Learners.Learner::waits)
                .flatMap(each -> recognition.lookalikes(person(each)).stream())
                .toList();
        tieIf(
                course,
                learners,
                recognition,
                guess -> (trust == Trust.NAMES || guess.ground() == MatchedBy.ID_NUMBER)
                        && Collections.frequency(claimed, guess.student().id()) == 1);
    }

    /** Ties each of these who still waits to the student whom they seem to be, if that one is free. */
    private void tieIf(
            MoodleCourses.MoodleCourse course,
            List<Learners.Learner> learners,
            Recognition recognition,
            Predicate<Recognition.Guess> believed) {
        Set<Integer> asked = learners.stream().map(Learners.Learner::number).collect(Collectors.toSet());
        List<Learners.Learner> all = store.learners().on(course.platform());
        Set<String> taken = taken(all);
        for (Learners.Learner learner : all) {
            Optional<Recognition.Guess> sure = Optional.of(learner)
                    .filter(each -> each.waits() && asked.contains(each.number()))
                    .flatMap(each -> recognition.guess(person(each)))
                    .filter(guess -> guess.consistent() && believed.test(guess));
            if (sure.isPresent() && taken.add(sure.get().student().id())) {
                store.learners()
                        .tie(
                                learner,
                                Optional.of(sure.get().student().id()),
                                sure.get().ground());
            }
        }
    }

    private static Set<String> taken(List<Learners.Learner> learners) {
        return learners.stream()
                .flatMap(learner -> learner.student().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Nobody is enrolled without a name. */
    static List<Person> named(List<Learners.Learner> learners) {
        return learners.stream()
                .map(UserMatching::person)
                .filter(person -> !person.name().isEmpty())
                .toList();
    }

    private static Person person(Learners.Learner learner) {
        return learner.user().person();
    }
}
