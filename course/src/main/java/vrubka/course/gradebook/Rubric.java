package vrubka.course.gradebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vrubka.course.io.Decimals;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Numbers;
import vrubka.solver.text.Text;

/**
 * The parts of an assignment that the teacher marks, such as a drawing or a conclusion. The tasks have the weight that
 * the parts leave.
 */
public record Rubric(List<Part> parts) {
    public static final Rubric NONE = new Rubric(List.of());
    public static final Bundle MESSAGES = new Bundle("rubric");

    private static final int MOST = 20;
    private static final int LONGEST_TITLE = 200;
    private static final double MOST_POINTS = 1000;

    /**
     * One thing that is looked at.
     *
     * @param id never used again in the assignment, so that points outlive a change of the title
     */
    public record Criterion(int id, String title, double most) {
        public Criterion {
            title = checkedTitle(title);
            if (!(most > 0 && most <= MOST_POINTS)) {
                throw refusal("most", title, MOST_POINTS);
            }
        }

        /** From the most points as they are typed. */
        public static Criterion parse(int id, String title, String most) {
            return new Criterion(id, title, Decimals.parse(most).orElse(Double.NaN));
        }
    }

    /** Its weight is a percentage of the assignment's score. */
    public record Part(int id, String title, double weight, List<Criterion> criteria) {
        public Part {
            title = checkedTitle(title);
            criteria = List.copyOf(criteria);
            if (!(weight > 0 && weight <= 100)) {
                throw refusal("weight", title);
            }
            if (criteria.isEmpty() || criteria.size() > MOST) {
                throw refusal("criteria", title, MOST);
            }
        }

        /** From a weight as it is typed. With no criteria the part is marked as a whole, out of 100. */
        public static Part parse(int id, String title, String weight, List<Criterion> criteria) {
            return new Part(
                    id,
                    title,
                    Decimals.parse(weight.replaceFirst("%\\h*$", "")).orElse(Double.NaN),
                    criteria.isEmpty() ? List.of(new Criterion(id, title, 100)) : criteria);
        }

        public double most() {
            return Numbers.tidy(criteria.stream().mapToDouble(Criterion::most).sum());
        }
    }

    public Rubric {
        parts = List.copyOf(parts);
        double weight = Numbers.tidy(parts.stream().mapToDouble(Part::weight).sum());
        if (weight > 100) {
            throw refusal("weights", weight);
        }
        if (parts.size() > MOST) {
            throw refusal("parts", MOST);
        }
        var titles = new HashSet<String>();
        for (Part part : parts) {
            if (!titles.add(folded(part.title()))) {
                throw refusal("twice", part.title());
            }
        }
    }

    public double weightOfTasks() {
        return Numbers.tidy(100 - parts.stream().mapToDouble(Part::weight).sum());
    }

    public Text describe(Part part) {
        return MESSAGES.message(
                "listed",
                parts.indexOf(part) + 1,
                part.title(),
                part.weight(),
                part.criteria().stream()
                        .map(each -> MESSAGES.message("listed.criterion", each.title(), each.most()))
                        .toList());
    }

    public Optional<Part> part(int id) {
        return parts.stream().filter(part -> part.id() == id).findFirst();
    }

    /**
     * By its title or its number.
     *
     * @throws InputException if there is none
     */
    public Part named(String typed) {
        return parts.stream()
                .filter(part -> folded(part.title()).equals(folded(typed)))
                .findFirst()
                .or(() -> parts.stream()
                        .filter(part -> typed.strip().equals(String.valueOf(parts.indexOf(part) + 1)))
                        .findFirst())
                .orElseThrow(() -> parts.isEmpty()
                        ? refusal("none")
                        : refusal(
                                "unknown",
                                typed,
                                parts.stream().map(Part::title).toList()));
    }

    /** With this in place of the part of the same id, or else last. */
    public Rubric with(Part changed) {
        var all = new ArrayList<>(parts);
        part(changed.id()).ifPresentOrElse(old -> all.set(all.indexOf(old), changed), () -> all.add(changed));
        return new Rubric(all);
    }

    public Rubric without(int id) {
        return new Rubric(parts.stream().filter(part -> part.id() != id).toList());
    }

    static InputException refusal(String key, Object... arguments) {
        return new InputException(MESSAGES.message("bad." + key, arguments));
    }

    private static String checkedTitle(String typed) {
        String title = typed.replaceAll("[\\p{Cc}\\s\\h]+", " ").strip();
        if (title.isEmpty() || title.length() > LONGEST_TITLE) {
            throw refusal("title", LONGEST_TITLE);
        }
        return title;
    }

    private static String folded(String title) {
        return title.strip().toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
