package vrubka.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import vrubka.solver.text.Language;

/** The subcommands, and the options that they all take. Their descriptions are in the bundle {@code help}. */
@Command(
        name = "vrubka",
        sortOptions = false,
        subcommands = {
            ListCommand.class,
            GenerateCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            NewCommand.class,
            TryCommand.class,
            TemplatesCommand.class,
            CourseCommand.class,
            IssueCommand.class,
            GradeCommand.class,
            HandInsCommand.class,
            OverrideCommand.class,
            StudentCommand.class,
            RubricCommand.class,
            DefenceCommand.class,
            ExportCommand.class,
            ServeCommand.class,
            OpenCommand.class
        })
final class RootCommand {
    @Option(names = "--lang", paramLabel = "ru|en", scope = ScopeType.INHERIT)
    @Nullable
    Language language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = ScopeType.INHERIT)
    boolean version;
}
