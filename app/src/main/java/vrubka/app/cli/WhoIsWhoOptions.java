package vrubka.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import vrubka.course.roster.LikelyRename;
import vrubka.course.roster.WhoIsWho;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/** The teacher's word on names that look like those of enrolled students. */
final class WhoIsWhoOptions {
    @Option(names = "--same-person", paramLabel = "NAME", descriptionKey = "vrubka.issue.same-person")
    List<String> same = new ArrayList<>();

    @Option(names = "--other-person", paramLabel = "NAME", descriptionKey = "vrubka.issue.other-person")
    List<String> others = new ArrayList<>();

    WhoIsWho said() {
        return new WhoIsWho(same, others);
    }

    /** Says how to answer for all the names in question at once. */
    static void adviseOn(List<Text> warnings, Terminal terminal) {
        long waiting = warnings.stream().filter(LikelyRename.class::isInstance).count();
        if (waiting > 0) {
            terminal.print(new Bundle("issue").message("waiting", waiting));
        }
    }
}
