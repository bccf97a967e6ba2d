package vrubka.solver.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The spelling of enum constants in files and commands: {@code FIXED_FREE} is {@code fixed-free}. */
public final class Words {
    private static final Map<Enum<?>, String> SPELLINGS = new ConcurrentHashMap<>();
    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            var byWord = new LinkedHashMap<String, Object>();
            for (Object constant : type.getEnumConstants()) {
                byWord.put(of((Enum<?>) constant), constant);
            }
            return byWord;
        }
    };

    private Words() {}

    public static String of(Enum<?> constant) {
        String known = SPELLINGS.get(constant);
        return known != null ? known : SPELLINGS.computeIfAbsent(constant, unknown -> normal(unknown.name()));
    }

    /** The constant with this spelling, in any letter case. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String word) {
        Map<String, Object> constants = CONSTANTS.get(type);
        Object constant = constants.get(word);
        return Optional.ofNullable(type.cast(constant != null ? constant : constants.get(normal(word))));
    }

    public static List<String> all(Class<? extends Enum<?>> type) {
        return List.copyOf(CONSTANTS.get(type).keySet());
    }

    /** The word in the product's own spelling. */
    public static String normal(String word) {
        return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
