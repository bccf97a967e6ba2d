package vrubka.course.settings;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import vrubka.course.io.Decimals;
import vrubka.course.io.InputFile;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Spelling;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/**
 * A value of a YAML file that knows its key and line. Scalars stay as they were typed, so table 1.10 is not the number
 * 1.1, and a decimal comma inside brackets is not taken for a separator.
 */
record Setting(InputFile file, int line, String key, Node node) {
    private static final Bundle MESSAGES = new Bundle("settings");

    /** The whole file; nothing if it holds only comments. */
    static Optional<Setting> root(InputFile file) {
        String text = file.text().replace('\u00a0', ' ').replace("\t", "  ");
        try {
            return Optional.ofNullable(new Yaml(new LoaderOptions()).compose(new StringReader(text)))
                    .map(node -> new Setting(file, lineOf(node), "", node))
                    .filter(root -> !root.blank());
        } catch (MarkedYAMLException e) {
            // An unclosed quote or bracket is noticed only at the end of the file.
            boolean unclosed = e.getContextMark() != null
                    && !String.valueOf(e.getContext()).contains("block");
            int line = (unclosed ? e.getContextMark() : e.getProblemMark()).getLine() + 1;
            throw new InputException(MESSAGES.message("syntax")).at(file.line(line));
        } catch (YAMLException e) {
            throw new InputException(MESSAGES.message("syntax")).at(file.name());
        }
    }

    boolean blank() {
        return node.getTag().equals(Tag.NULL);
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isSection() {
        return node instanceof MappingNode;
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw refusal("not-single");
    }

    double number() {
        return Decimals.parse(text()).orElseThrow(() -> refusal("not-number", text()));
    }

    double number(double least, double most) {
        double number = number();
        if (number < least || number > most) {
            throw refusal("out-of-bounds", text(), least, most);
        }
        return number;
    }

    int whole(int least, int most) {
        double number = number(least, most);
        if (number != Math.rint(number)) {
            throw refusal("not-whole", text());
        }
        return (int) number;
    }

    Optional<Boolean> asFlag() {
        return switch (Words.normal(text())) {
            case "true", "yes", "on", "да" -> Optional.of(true);
            case "false", "no", "off", "нет" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    boolean flag() {
        return asFlag().orElseThrow(() -> refusal("not-flag", text()));
    }

    /** The one of these words that was typed, in any letter case. */
    String word(Collection<String> words) {
        return find(text(), words);
    }

    /** The items of a list; a single value is a list of one. */
    List<Setting> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        List<Node> nodes = list.getValue();
        // Where no comma is followed by a space, as in [1,2,3], they are all separators.
        boolean spaced = IntStream.range(1, nodes.size()).anyMatch(i -> !touch(nodes.get(i - 1), nodes.get(i)));
        var items = new ArrayList<Setting>();
        for (Node item : nodes) {
            if (!spaced || !mendDecimal(items, item)) {
                items.add(new Setting(file, lineOf(item), key, item));
            }
        }
        return items.stream().filter(item -> !item.blank()).toList();
    }

    /** The words of a list, or of one line with commas or spaces between them. */
    List<Setting> words() {
        return items().stream()
                .flatMap(item ->
                        Pattern.compile("[,;\\s]+").splitAsStream(item.text()).map(item::withText))
                .toList();
    }

    /** The entries of a section whose keys the teacher chooses, those left blank aside. */
    List<Setting> entries() {
        return allEntries().stream().filter(entry -> !entry.blank()).toList();
    }

    /** The entries of a section that takes only these keys, by key. */
    Function<String, Optional<Setting>> section(Collection<String> keys) {
        var found = new HashMap<String, Setting>();
        for (Setting entry : allEntries()) {
            if (found.put(entry.keyAmong(keys), entry) != null) {
                throw entry.refusal("twice");
            }
        }
        return wanted -> Optional.ofNullable(found.get(wanted)).filter(entry -> !entry.blank());
    }

    /** The one of these keys that this entry has. */
    String keyAmong(Collection<String> keys) {
        return new Setting(file, line, "", node).find(key, keys);
    }

    Setting withText(String text) {
        return new Setting(
                file,
                line,
                key,
                new ScalarNode(Tag.STR, text, node.getStartMark(), node.getEndMark(), DumperOptions.ScalarStyle.PLAIN));
    }

    /** The result of work on this value; its refusal gets this place. */
    <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw refusal.at(place());
        }
    }

    InputException refusal(String message, Object... arguments) {
        return new InputException(MESSAGES.message(message, arguments)).at(place());
    }

    InputException unknown(String typed, Collection<String> known) {
        return Spelling.nearest(typed, known)
                .map(meant -> refusal("misspelled", typed, meant))
                .orElseGet(() -> refusal("unknown", typed, known));
    }

    private Text place() {
        return key.isEmpty() ? file.line(line) : MESSAGES.message("place", file.line(line), key);
    }

    /** An exact match comes first, since {@code n} and {@code N} may both be keys. */
    private String find(String typed, Collection<String> known) {
        List<String> alike = known.stream()
                .filter(word -> Words.normal(word).equals(Words.normal(typed)))
                .toList();
        if (alike.contains(typed)) {
            return typed;
        }
        if (alike.size() != 1) {
            throw unknown(typed, known);
        }
        return alike.get(0);
    }

    private List<Setting> allEntries() {
        if (!(node instanceof MappingNode section)) {
            throw refusal("not-section");
        }
        var entries = new ArrayList<Setting>();
        var keys = new HashSet<String>();
        for (NodeTuple tuple : section.getValue()) {
            int at = lineOf(tuple.getKeyNode());
            var entry =
                    new Setting(file, at, new Setting(file, at, key, tuple.getKeyNode()).text(), tuple.getValueNode());
            if (entry.blank() && mendDecimal(entries, tuple.getKeyNode())) {
                continue;
            }
            if (!keys.add(entry.key)) {
                throw entry.refusal("twice");
            }
            entries.add(entry);
        }
        return entries;
    }

    /** Joins the halves of a number such as 2,5 that YAML has cut at the comma. */
    private static boolean mendDecimal(List<Setting> before, Node next) {
        if (before.isEmpty()) {
            return false;
        }
        Setting last = before.get(before.size() - 1);
        if (last.node instanceof ScalarNode whole
                && next instanceof ScalarNode fraction
                && touch(whole, fraction)
                && whole.getValue().matches("-?\\d+")
                && fraction.getValue().matches("\\d+ ?%?")) {
            before.set(before.size() - 1, last.withText(whole.getValue() + "," + fraction.getValue()));
            return true;
        }
        return false;
    }

    private static boolean touch(Node left, Node right) {
        return left.getEndMark().getIndex() + 1 == right.getStartMark().getIndex();
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
