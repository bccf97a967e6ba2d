package vrubka.exercises;

import java.util.List;
import java.util.Optional;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Tokens;

/** Reads the lines of «Решение», each by the reader of its kind. */
final class SolutionReader {
    private final FileSoFar draft;
    private final ChoiceReader choices;
    private Optional<Step> above = Optional.empty();
    private boolean aboveFailed;

    SolutionReader(FileSoFar draft) {
        this.draft = draft;
        this.choices = new ChoiceReader(draft);
    }

    void read(List<Lines.Line> lines) {
        for (Lines.Line line : lines) {
            if (!line.whole()) {
                above = Optional.empty();
                aboveFailed = true;
            }
            draft.attempt(line, this::read);
        }
        choices.spendTheRest();
    }

    private void read(Tokens line) {
        Token first = line.peek();
        if (first.is(Keyword.MISTAKE) || first.is(Keyword.ALLOWED)) {
            above.orElseThrow(() -> aboveFailed
                            ? Typo.following(first.at())
                            : new Typo(first.at(), "mistake.no-step", first.text()))
                    .readAlternative(line);
            return;
        }
        above = Optional.empty();
        aboveFailed = true;
        boolean asked = line.take("?");
        if (Head.comesNext(line)) {
            above = Optional.of(Step.read(line, asked, draft));
        } else if (line.take(Keyword.CHOOSE)) {
            choices.read(line);
        } else if (CheckReader.opens(line.peek()) || line.peek().is(Keyword.IF)) {
            new CheckReader(draft).read(line);
        } else {
            above = Optional.of(Step.read(line, asked, draft));
        }
        aboveFailed = false;
        choices.spendWhatIsKnown();
    }
}
