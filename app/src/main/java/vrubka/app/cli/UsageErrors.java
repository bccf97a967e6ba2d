package vrubka.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Spelling;
import vrubka.solver.text.Text;

/** The parser's complaints in the user's language. */
final class UsageErrors {
    private static final Bundle MESSAGES = new Bundle("cli");

    private UsageErrors() {}

    static Text explain(CommandLine.ParameterException misuse) {
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unknown(
                    unmatched.getUnmatched().get(0), misuse.getCommandLine().getCommandSpec());
        }
        if (misuse instanceof CommandLine.MissingParameterException missing) {
            return MESSAGES.message(
                    "usage.missing",
                    missing.getMissing().stream().map(UsageErrors::synopsis).toList());
        }
        if (misuse instanceof CommandLine.OverwrittenOptionException twice) {
            return MESSAGES.message("usage.twice", synopsis(twice.getOverwritten()));
        }
        ArgSpec argument = misuse.getArgSpec();
        if (argument != null && misuse.getValue() != null) {
            return MESSAGES.message("usage.value", misuse.getValue(), synopsis(argument));
        }
        return language -> String.valueOf(misuse.getMessage());
    }

    private static Text unknown(String word, CommandSpec command) {
        boolean option = word.startsWith("-");
        if (!option && command.subcommands().isEmpty()) {
            return MESSAGES.message("usage.extra", word);
        }
        Text unknown = MESSAGES.message(option ? "usage.option" : "usage.command", word);
        return Spelling.nearest(
                        word,
                        option
                                ? command.optionsMap().keySet()
                                : command.subcommands().keySet())
                .<Text>map(meant -> MESSAGES.message("usage.meant", unknown, meant))
                .orElse(unknown);
    }

    private static String synopsis(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel();
    }
}
