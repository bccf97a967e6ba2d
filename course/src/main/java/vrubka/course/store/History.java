package vrubka.course.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.course.inbox.HandIn;

/**
 * All that one student has handed in, and the order in which it counts.
 *
 * @param all in the order received
 */
public record History(List<Received> all, Optional<Choice> choice) {
    public static final History EMPTY = new History(List.of(), Optional.empty());

    public History {
        all = List.copyOf(all);
    }

    /** From the oldest work to the newest. Each place was settled on receipt, so a change of rules moves nothing. */
    public List<Received> ranked() {
        var ranked = new ArrayList<Received>();
        for (Received each : all) {
            int place = each.behind()
                    .map(number -> ranked.indexOf(all.get(number - 1)))
                    .orElse(ranked.size());
            ranked.add(place, each);
        }
        return ranked;
    }

    /**
     * Those that may count: each task is taken from the last of them that answers it. What the chosen hand-ins leave
     * blank comes only from older work.
     */
    public List<Received> eligible() {
        List<Integer> chosen = choice.map(Choice::numbers).orElse(List.of());
        var eligible = new ArrayList<Received>();
        boolean pastChosen = false;
        for (Received each : ranked()) {
            boolean isChosen = chosen.contains(each.number());
            if (isChosen || !(pastChosen || isStruckOut(each))) {
                eligible.add(each);
            }
            pastChosen |= isChosen;
        }
        return eligible;
    }

    public boolean isStruckOut(Received handIn) {
        return choice.filter(made -> made.strikesOut(handIn)).isPresent();
    }

    /** The latest hand-in of the same bytes. */
    public Optional<Received> copyOf(HandIn handIn) {
        return all.stream()
                .filter(each -> Arrays.equals(each.handIn().bytes(), handIn.bytes()))
                .reduce((earlier, later) -> later);
    }

    public History choosing(List<Integer> numbers) {
        return new History(all, Optional.of(new Choice(numbers, all.size())));
    }

    public History withoutChoice() {
        return new History(all, Optional.empty());
    }

    /** With work that is the student's newest, whatever the dates. */
    public History plusLatest(HandIn handIn, Instant now) {
        return plus(handIn, now, Optional.empty());
    }

    /** With work that goes behind whatever is dated later, unless the sender of that is less certain. */
    public History plusByDate(HandIn handIn, Instant now) {
        // Two dates that both lie ahead are of one wrong clock or zone, and still tell which is the later.
        boolean ahead = handIn.modified().isAfter(now);
        Optional<Integer> behind = Optional.empty();
        List<Received> ranked = ranked();
        for (int place = ranked.size() - 1; place >= 0; place--) {
            Received other = ranked.get(place);
            Instant made = ahead ? other.handIn().modified() : other.made();
            boolean newer = made.isAfter(handIn.modified()) || handIn.isEarlierCopyOf(other.handIn());
            if (!newer || (other.handIn().doubtful() && !handIn.doubtful())) {
                break;
            }
            behind = Optional.of(other.number());
        }
        return plus(handIn, now, behind);
    }

    private History plus(HandIn handIn, Instant now, Optional<Integer> behind) {
        long files = all.stream().map(Received::file).distinct().count();
        String file = copyOf(handIn).map(Received::file).orElse(String.format(Locale.ROOT, "%03d.json", files + 1));
        var added = new Received(all.size() + 1, now, handIn, file, behind, false);
        return new History(Stream.concat(all.stream(), Stream.of(added)).toList(), choice);
    }
}
