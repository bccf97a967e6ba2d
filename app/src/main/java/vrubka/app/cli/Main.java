package vrubka.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Resources;
import vrubka.solver.text.Words;

/** The command line: reads the arguments, runs one command, and turns what happens into an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;

    private static final String HERE = "";
    private static final Bundle MESSAGES = new Bundle("cli");

    private Main() {}

    public static void main(String[] arguments) {
        // Set by vrubka.cmd, which may have had to start Java in another folder than the user's.
        String line = arguments.length == 0 ? System.getenv("VRUBKA_ARGUMENTS") : null;
        Path folder = Path.of(line == null ? HERE : Objects.requireNonNullElse(System.getenv("VRUBKA_FOLDER"), HERE));
        int status = run(
                line == null ? List.of(arguments) : WindowsCommandLine.split(line, folder),
                folder,
                Locale.getDefault(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        ClassArchive.orderIfWanted();
        System.exit(status);
    }

    /** Runs one command as the process would, and returns its exit code. */
    public static int run(List<String> arguments, Locale locale, InputStream in, OutputStream out, OutputStream err) {
        return run(arguments, Path.of(HERE), locale, in, out, err);
    }

    private static int run(
            List<String> arguments, Path folder, Locale locale, InputStream in, OutputStream out, OutputStream err) {
        var terminal = new Terminal(askedLanguage(arguments), locale, in, out, err);
        try {
            return execute(arguments, folder, terminal);
        } catch (Terminal.PipeClosed readerHasEnough) {
            return DONE;
        } catch (CommandLine.ParameterException misuse) {
            terminal.error(UsageErrors.explain(misuse));
            terminal.tell(MESSAGES.message(
                    "see-help", misuse.getCommandLine().getCommandSpec().qualifiedName()));
            return BAD_INPUT;
        } catch (InputException refusal) {
            terminal.error(refusal.reason());
            return BAD_INPUT;
        } catch (OutOfMemoryError tooLarge) {
            terminal.error(MESSAGES.message("out-of-memory"));
            return OUR_FAULT;
        } catch (RuntimeException fault) {
            var trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            terminal.error(MESSAGES.message("our-fault", trace));
            return OUR_FAULT;
        }
    }

    private static int execute(List<String> arguments, Path folder, Terminal terminal) {
        CommandLine root = new CommandLine(new RootCommand())
                .setResourceBundle(new HelpTexts(terminal.language()))
                .registerConverter(Path.class, typed -> within(folder, Path.of(typed)))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100);
        List<CommandLine> parsed =
                root.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
        CommandLine last = parsed.get(parsed.size() - 1);
        if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            terminal.print(usage(last));
            return DONE;
        }
        if (parsed.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            terminal.print(
                    "vrubka " + Resources.text("version.txt").orElseThrow().strip());
            return DONE;
        }
        if (last.getCommand() instanceof Action action) {
            return action.run(terminal);
        }
        terminal.tell(language -> usage(last));
        return BAD_INPUT;
    }

    private static Path within(Path folder, Path typed) {
        return Terminal.isStandardInput(typed) ? typed : folder.resolve(typed);
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    }

    /** Looked for ahead of the parser, whose own complaints must be in that language too. */
    private static Optional<Language> askedLanguage(List<String> arguments) {
        Optional<Language> asked = Optional.empty();
        for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
            String argument = arguments.get(i);
            if (argument.startsWith("--lang=")) {
                asked = Words.parse(Language.class, argument.substring("--lang=".length()));
            } else if (argument.equals("--lang") && i + 1 < arguments.size()) {
                asked = Words.parse(Language.class, arguments.get(i + 1));
            }
        }
        return asked;
    }
}
