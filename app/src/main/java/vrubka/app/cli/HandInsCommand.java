package vrubka.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vrubka.course.deal.Redeal;
import vrubka.course.gradebook.Times;
import vrubka.course.grading.Choosing;
import vrubka.course.grading.RedealNotes;
import vrubka.course.grading.ScoredHandIn;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Received;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

@Command(name = "handins", sortOptions = false)
final class HandInsCommand implements Action {
    private static final Bundle MESSAGES = new Bundle("cli");

    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "STUDENT", descriptionKey = "student")
    String student = "";

    @Option(names = "--choose", paramLabel = "N", split = ",")
    List<Integer> choose = new ArrayList<>();

    @Option(names = "--none")
    boolean none;

    @Option(names = "--clear")
    boolean clear;

    @Override
    public int run(Terminal terminal) {
        long changes =
                Stream.of(!choose.isEmpty(), none, clear).filter(given -> given).count();
        if (changes > 1) {
            throw new InputException(MESSAGES.message("handins.either"));
        }
        var assignment = new AssignmentFolder(folder);
        Choosing.Listing listing;
        try (ProgressDisplay progress = terminal.progress()) {
            var choosing = new Choosing(assignment, progress);
            listing = changes == 0
                    ? choosing.list(student)
                    : clear ? choosing.clear(student) : choosing.choose(student, choose);
        }
        listing.warnings().forEach(terminal::warn);
        List<Redeal> redeals = listing.assignee().redeals();
        for (int place = 0; place <= listing.handIns().size(); place++) {
            for (Redeal redeal : redeals) {
                if (redeal.result().handIns() == place) {
                    print(redeal, listing, terminal);
                }
            }
            listing.handIns().stream()
                    .skip(place)
                    .findFirst()
                    .ifPresent(handIn -> print(handIn, listing.zone(), terminal));
        }
        if (listing.assignee().isWithdrawn()) {
            terminal.warn(new Bundle("students")
                    .message("not-counted", listing.assignee().student().label()));
        }
        var lines = new EntryLines(listing.entry(), listing.scale(), terminal);
        lines.printResult();
        lines.warnOfNotes();
        if (changes == 0 && listing.handIns().size() > 1) {
            terminal.tell(MESSAGES.message("handins.how"));
        }
        assignment.outOfDate().forEach(terminal::warn);
        return Main.DONE;
    }

    private static void print(ScoredHandIn handIn, ZoneId zone, Terminal terminal) {
        Received receipt = handIn.receipt();
        terminal.print(MESSAGES.message(
                "handins.line",
                receipt.number(),
                handIn.mark().score(),
                handIn.countsFor().isEmpty()
                        ? MESSAGES.message("handins.unused")
                        : MESSAGES.message(handIn.chosen() ? "handins.chosen" : "handins.counts", handIn.countsFor()),
                receipt.handIn().origin(),
                time(receipt.made(), zone),
                time(receipt.time(), zone)));
        handIn.remarks().forEach(remark -> terminal.print(language -> "    " + remark.in(language)));
    }

    /** It stands between the hand-ins that came before it and after. */
    private static void print(Redeal redeal, Choosing.Listing listing, Terminal terminal) {
        terminal.print(new RedealNotes(listing.assignee(), listing.zone()).record(redeal));
        RedealNotes.rulings(redeal).forEach(ruling -> terminal.print(language -> "    " + ruling.in(language)));
    }

    private static Text time(Instant moment, ZoneId zone) {
        return language -> Times.print(moment.atZone(zone).toLocalDateTime(), language);
    }
}
