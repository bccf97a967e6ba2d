package vrubka.solver.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds the word that somebody most likely meant. */
public final class Spelling {
    private Spelling() {}

    /** The candidate that is at most a typing slip or two away, letter case aside. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        int allowed = typed.length() <= 2 ? 0 : typed.length() <= 5 ? 1 : 2;
        String lower = typed.toLowerCase(Locale.ROOT);
        Function<String, Integer> distance = word -> distance(lower, word.toLowerCase(Locale.ROOT));
        return candidates.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= allowed)
                .filter(word -> distance.apply(word) <= allowed)
                .min(Comparator.comparing(distance));
    }

    /** Edits that turn one word into the other; two swapped neighbours count as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
