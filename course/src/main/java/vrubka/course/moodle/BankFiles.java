package vrubka.course.moodle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vrubka.course.io.FileFaults;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.templates.QuestionBank;

/** The files that a bank of one name may have: {@code bank.xml}, or {@code bank-1-of-3.xml} and its fellows. */
record BankFiles(Path named) {
    /** How every bank of ours begins. Moodle's own exports do not. */
    private static final byte[] BEGINNING =
            (QuestionBank.OPENING + "<question type=\"category\"><category><text>").getBytes(StandardCharsets.UTF_8);

    private record Move(Path from, Path to) {}

    Path draft(int number) throws IOException {
        Files.createDirectories(folder());
        Path draft = hidden("new" + number);
        draft.toFile().deleteOnExit();
        return draft;
    }

    List<Path> names(int parts) {
        return parts == 1
                ? List.of(named)
                : IntStream.rangeClosed(1, parts)
                        .mapToObj(part -> named.resolveSibling(stem() + "-" + part + "-of-" + parts + extension()))
                        .toList();
    }

    /**
     * Puts the drafts in place of all that an earlier export of this name left, or changes nothing.
     *
     * @return what to tell of other files than those written
     */
    List<Text> replaceWith(List<Path> drafts) throws IOException {
        List<Path> names = names(drafts.size());
        var earlier = new ArrayList<Path>();
        var notices = new ArrayList<Text>();
        for (Path file : present(drafts.size() > 1)) {
            if (isOurs(file)) {
                earlier.add(file);
            } else if (names.contains(file)) {
                throw new InputException(Exporting.MESSAGES.message("bank.in-the-way", file));
            } else {
                notices.add(Exporting.MESSAGES.message("bank.not-ours", file));
            }
        }
        var moves = new ArrayList<Move>();
        earlier.forEach(file -> moves.add(new Move(file, hidden("old" + moves.size()))));
        IntStream.range(0, drafts.size()).forEach(i -> moves.add(new Move(drafts.get(i), names.get(i))));
        moveAllOrNone(moves);
        for (Move aside : moves.subList(0, earlier.size())) {
            Files.delete(aside.to());
        }
        earlier.removeAll(names);
        if (!earlier.isEmpty()) {
            notices.add(Exporting.MESSAGES.message("bank.removed", earlier));
        }
        return notices;
    }

    private void moveAllOrNone(List<Move> moves) throws IOException {
        Deque<Move> done = new ArrayDeque<>();
        for (Move move : moves) {
            try {
                Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
                done.push(move);
            } catch (IOException e) {
                for (Move back : done) {
                    Files.move(back.to(), back.from(), StandardCopyOption.ATOMIC_MOVE);
                }
                throw FileFaults.writing(move.to().toString().endsWith(".tmp") ? move.from() : move.to(), e);
            }
        }
    }

    /** What is named as a part, and if asked, the named file itself. */
    private List<Path> present(boolean withNamed) throws IOException {
        var part = Pattern.compile(Pattern.quote(stem()) + "-\\d+-of-\\d+" + Pattern.quote(extension()));
        try (Stream<Path> files = Files.list(folder())) {
            return Stream.concat(
                            Stream.of(named).filter(file -> withNamed && Files.exists(file)),
                            files.map(file -> String.valueOf(file.getFileName()))
                                    .filter(part.asMatchPredicate())
                                    .sorted()
                                    .map(named::resolveSibling))
                    .toList();
        }
    }

    private static boolean isOurs(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(BEGINNING.length), BEGINNING);
        }
    }

    private Path hidden(String label) {
        return folder().resolve(".vrubka-" + ProcessHandle.current().pid() + "-"
                + Integer.toHexString(name().hashCode()) + "-" + label + ".tmp");
    }

    private Path folder() {
        return named.toAbsolutePath().resolveSibling(".");
    }

    private String name() {
        return String.valueOf(named.getFileName());
    }

    private String stem() {
        return name().replaceFirst("(?i)\\.xml$", "");
    }

    private String extension() {
        return stem().equals(name()) ? ".xml" : name().substring(stem().length());
    }
}
