package vrubka.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import vrubka.course.io.FileFaults;
import vrubka.course.io.InputFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Markup;

/** The standard streams, always in UTF-8: results go to one, everything else to the other. */
final class Terminal {
    private static final Bundle MESSAGES = new Bundle("cli");

    /** The system tells a closed pipe from a full disk only in words. */
    private static final Pattern CLOSED_PIPE = Pattern.compile("(?iu)pipe|канал");

    /** Messages quote other people's files, whose escape codes must not reach the teacher's screen. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\r\\n\\t]]");

    /** Whoever read the results has stopped, as {@code head} does. */
    static final class PipeClosed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Optional<Language> asked;
    private final Language language;
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    Terminal(Optional<Language> asked, Locale locale, InputStream in, OutputStream out, OutputStream err) {
        this.asked = asked;
        this.language = asked.orElse(locale.getLanguage().equals("ru") ? Language.RU : Language.EN);
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    /** The language of what is printed: {@code --lang}, or else the locale's. */
    Language language() {
        return language;
    }

    /** {@code --lang}, if it was given. Documents never follow the locale. */
    Optional<Language> askedLanguage() {
        return asked;
    }

    /** The named file, or standard input for {@code -}. */
    InputFile read(Path file, int mostBytes) {
        return isStandardInput(file)
                ? InputFile.of(MESSAGES.message("stdin"), in, mostBytes)
                : InputFile.of(file, mostBytes);
    }

    /** What is typed up to Enter. Empty once the input has ended. */
    Optional<String> readLine() {
        var line = new StringBuilder();
        try {
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    return Optional.empty();
                }
                line.append((char) next);
            }
        } catch (IOException closed) {
            return Optional.empty();
        }
        return Optional.of(line.toString().strip());
    }

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** A line of the result. */
    void print(String line) {
        try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            if (CLOSED_PIPE.matcher(String.valueOf(e.getMessage())).find()) {
                throw new PipeClosed();
            }
            Text failure = MESSAGES.message("stdout", FileFaults.cause(e));
            throw new InputException(new Bundle("files").message("only-printing", failure));
        }
    }

    void print(Text line) {
        print(show(line));
    }

    void tell(Text news) {
        err.println(show(news));
    }

    void warn(Text warning) {
        tell(MESSAGES.message("warning", warning));
    }

    void error(Text cause) {
        tell(MESSAGES.message("error", cause));
    }

    /** Only the launcher can tell whether standard error is a terminal; without it, Java's guess is taken. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isWatched() {
        String watched = System.getProperty("vrubka.terminal");
        return watched == null ? System.console() != null : Boolean.parseBoolean(watched);
    }

    ProgressDisplay progress() {
        return new ProgressDisplay(err::print, isWatched(), () -> tell(MESSAGES.message("stopped")));
    }

    /** Reports the input that was passed over, and returns the exit code of the run. */
    int finish(List<Text> refusals) {
        refusals.forEach(this::error);
        return refusals.isEmpty() ? Main.DONE : Main.BAD_INPUT;
    }

    private String show(Text text) {
        return CONTROL.matcher(Markup.plain(text.in(language))).replaceAll("?");
    }
}
