package vrubka.app.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vrubka.course.io.Json;
import vrubka.generator.PrintedRows;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Words;
import vrubka.templates.catalogue.Catalogue;

@Command(name = "list", sortOptions = false)
final class ListCommand implements Action {
    @Option(names = "--json")
    boolean json;

    @Override
    public int run(Terminal terminal) {
        for (TaskType type : Catalogue.BUILT_IN.all()) {
            String title = Glossary.of(type).title().in(terminal.language());
            terminal.print(
                    json
                            ? json(type, title)
                            : String.format(
                                    Locale.ROOT, "%-4s %-20s %s", type.table().orElse(""), type.name(), title));
        }
        return Main.DONE;
    }

    private static String json(TaskType type, String title) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("type", type.name());
        type.table().ifPresent(table -> fields.put("table", table));
        fields.put("topic", Words.of(type.topic()));
        fields.put("title", title);
        fields.put("rows", PrintedRows.of(type).size());
        return Json.line(fields);
    }
}
