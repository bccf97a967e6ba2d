package vrubka.course.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.solver.text.Spelling;

/** How two names that are not the same may yet be one person's. */
final class Likeness {
    private static final int LONGEST = 100;

    private final List<String> words;
    private final List<String> latin;

    /** «Студент 11» is no slip for «Студент 12». */
    private final String digits;

    Likeness(String name) {
        String beginning = name.substring(0, Math.min(name.length(), LONGEST));
        words = Spellings.words(beginning);
        latin = Spellings.latinWords(beginning);
        digits = beginning.replaceAll("\\D", "");
    }

    /** Typing slips, initials, a lost space, another alphabet, or a surname alone. */
    boolean isSlipOf(Likeness other) {
        if (words.isEmpty() || other.words.isEmpty() || !digits.equals(other.digits)) {
            return false;
        }
        if (words.size() == 1 || other.words.size() == 1) {
            return isNear(words.get(0), other.words.get(0)) || isRunTogether(other);
        }
        return areAlike(words, other.words)
                || (isLatin() != other.isLatin()
                        && latin.size() > 1
                        && other.latin.size() > 1
                        && areAlike(latin, other.latin))
                || isRunTogether(other);
    }

    /** A woman's surname, or somebody's first name or patronymic, is another, and the other two words are the same. */
    boolean differsInOneWord(Likeness other) {
        if (words.size() < 3 || other.words.size() != words.size() || !digits.equals(other.digits)) {
            return false;
        }
        var left = new ArrayList<>(words);
        other.words.forEach(left::remove);
        return left.size() == 1
                && (words.get(0).equals(other.words.get(0)) || words.get(2).endsWith("на"));
    }

    private boolean isRunTogether(Likeness other) {
        return words.size() != other.words.size() && isNear(String.join("", words), String.join("", other.words));
    }

    private boolean isLatin() {
        return words.equals(latin);
    }

    /** Whether each word of the shorter name has a like of its own in the longer. */
    private static boolean areAlike(List<String> one, List<String> other) {
        var shorter = new ArrayList<>(one.size() <= other.size() ? one : other);
        var longer = new ArrayList<>(one.size() <= other.size() ? other : one);
        shorter.removeIf(word -> word.length() > 1 && longer.remove(word));
        for (String word : shorter) {
            Optional<String> like = longer.stream()
                    .filter(next -> isInitial(word, next) || isInitial(next, word) || isNear(word, next))
                    .findFirst();
            if (like.isEmpty()) {
                return false;
            }
            longer.remove(like.get());
        }
        return true;
    }

    static boolean isInitial(String initial, String word) {
        return initial.length() == 1 && Character.isLetter(initial.charAt(0)) && word.startsWith(initial);
    }

    private static boolean isNear(String one, String other) {
        boolean longer = one.length() >= other.length();
        return Spelling.nearest(longer ? one : other, List.of(longer ? other : one))
                .isPresent();
    }
}
