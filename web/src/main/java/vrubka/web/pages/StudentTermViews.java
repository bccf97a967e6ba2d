package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vrubka.course.gradebook.GradebookLine;
import vrubka.course.io.Json;
import vrubka.course.term.CourseStudent;
import vrubka.solver.text.Language;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedCourse;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.StudentTerms;

/** What a student's link for the term shows. */
public record StudentTermViews(ServedCourse course, Address address, Language language) {
    /** The student's assignments, the newest first. */
    public record Term(Frame frame, String student, List<Item> assignments) {
        public String json() {
            return Json.line(new TreeMap<>(Map.of(
                    "title",
                    frame.title(),
                    "student",
                    student,
                    "assignments",
                    assignments.stream()
                            .map(item -> new TreeMap<>(Map.of("title", item.title(), "token", item.token())))
                            .toList())));
        }
    }

    /** The tone is that of a badge. */
    public record Item(String title, String token, String address, String state, String tone, List<String> facts) {}

    public Term term(Frame frame, CourseStudent student) {
        var items = new ArrayList<Item>();
        for (ServedCourse.Held held : course.assignmentsOf(student)) {
            if (!held.variant().assignee().isWithdrawn()) {
                items.add(0, item(held.served(), held.variant()));
            }
        }
        return new Term(frame, student.student().label(), items);
    }

    private Item item(ServedAssignment served, ServedVariant variant) {
        served.settle();
        var words = new PageWords(language, served.settings().terms().zone());
        String token = served.links().tokenOf(variant.id());
        var facts = new ArrayList<String>();
        StudentTerms terms = served.terms().of(variant);
        terms.deadline().ifPresent(deadline -> facts.add(words.say("term.deadline", words.timeWithZone(deadline))));
        terms.minutes()
                .filter(any -> terms.awaitsStart())
                .ifPresent(minutes -> facts.add(words.say("term.timed", minutes)));
        if (terms.released()) {
            GradebookLine line = served.actions().entry(variant);
            line.mark(variant.snapshot().rules().scale())
                    .ifPresent(mark -> facts.add(words.say(
                            "term.result", line.score().map(words::percent).orElse("—"), mark)));
            facts.add(words.say("term.released"));
        }
        boolean handedIn = served.handIns().receipts(variant.student()).size()
                > variant.assignee()
                        .lastRedeal()
                        .map(redeal -> redeal.result().handIns())
                        .orElse(0);
        boolean open = served.handIns().closed(variant).isEmpty();
        return new Item(
                variant.title(),
                token,
                address.studentPath(token),
                words.say(handedIn ? "term.handed-in" : open ? "term.to-do" : "term.missed"),
                handedIn ? "good" : open ? "warn" : "bad",
                facts);
    }
}
