package vrubka.solver.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Messages in every language: the files {@code /vrubka/messages/<name>_<language>.properties}. A missing message is a
 * fault, never a silent change of language.
 *
 * @param own texts that stand in place of the files, each in its fields; nothing in them is a placeholder or a separator
 */
public record Bundle(String name, Map<String, List<Text>> own) {
    private static final Map<Language, Map<String, Map<String, String>>> LOADED =
            new EnumMap<>(Map.of(Language.RU, new ConcurrentHashMap<>(), Language.EN, new ConcurrentHashMap<>()));

    public Bundle(String name) {
        this(name, Map.of());
    }

    public boolean isOwn() {
        return !own.isEmpty();
    }

    /** The message under this key, whose {@code {0}}, {@code {1}}… stand for the arguments. */
    public Message message(String key, Object... arguments) {
        return new Message(this, key, List.of(arguments));
    }

    public boolean has(String key) {
        return (isOwn() ? own : patterns(Language.RU)).containsKey(key);
    }

    public Set<String> keys(Language language) {
        return Collections.unmodifiableSet((isOwn() ? own : patterns(language)).keySet());
    }

    String pattern(String key, Language language) {
        String pattern = isOwn() ? ownText(key, language) : patterns(language).get(key);
        if (pattern == null) {
            throw new IllegalStateException("No message " + key + " in " + name + "_" + language.code());
        }
        return pattern;
    }

    private @Nullable String ownText(String key, Language language) {
        List<Text> fields = own.get(key);
        return fields == null ? null : fields.get(0).in(language);
    }

    private Map<String, String> patterns(Language language) {
        Map<String, Map<String, String>> loaded = Objects.requireNonNull(LOADED.get(language));
        Map<String, String> patterns = loaded.get(name);
        return patterns != null
                ? patterns
                : loaded.computeIfAbsent(name, key -> load("messages/" + key + "_" + language.code() + ".properties"));
    }

    private static Map<String, String> load(String path) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(Resources.text(path).orElse("")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var patterns = new HashMap<String, String>();
        properties.stringPropertyNames().forEach(key -> patterns.put(key, properties.getProperty(key)));
        return patterns;
    }
}
