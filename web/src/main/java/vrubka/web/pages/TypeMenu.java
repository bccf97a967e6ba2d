package vrubka.web.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.TaskType;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;
import vrubka.templates.typeset.Html;

/** The task types by topic, to pick from. */
public record TypeMenu(List<Part> parts) {
    /** One topic. */
    public record Part(String title, List<Type> types) {}

    /** One type, with the number of its table in the practicum. */
    public record Type(String name, String address, Html title, Optional<String> table, boolean picked) {}

    /** The name as a part of a path. */
    public static String address(TaskType type) {
        return Address.segment(type.name());
    }

    public static Html title(TaskType type, Language language) {
        return Html.of(Glossary.of(type).title().in(language));
    }

    public static TypeMenu of(List<TaskType> types, List<String> picked, Language language) {
        var parts = new LinkedHashMap<String, List<Type>>();
        for (TaskType type : types) {
            Glossary glossary = Glossary.of(type);
            parts.computeIfAbsent(
                            glossary.message("topic." + Words.of(type.topic())).in(language),
                            topic -> new ArrayList<>())
                    .add(new Type(
                            type.name(),
                            address(type),
                            title(type, language),
                            type.table(),
                            picked.contains(type.name())));
        }
        return new TypeMenu(parts.entrySet().stream()
                .map(part -> new Part(part.getKey(), part.getValue()))
                .toList());
    }
}
