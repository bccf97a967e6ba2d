package vrubka.course.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import vrubka.course.table.CellText;

/** Spellings of a name in which letter case, spacing and ё make no difference. */
public final class Spellings {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String CYRILLIC = "абвгдежзийклмнопрстуфхцчшщъыьэюяіїєґўәғқңөұүһ";
    private static final List<String> LATIN = List.of(
            "a,b,v,g,d,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya,i,yi,ye,g,u,a,g,k,n,o,u,u,h"
                    .split(",", -1));

    private Spellings() {}

    /** The text as it is compared. */
    public static String key(String text) {
        return CellText.tidy(text).toLowerCase(Locale.ROOT).replace('ё', 'е');
    }

    /** The words of the key, without punctuation. */
    public static List<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(key(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The words in ASCII letters and digits. Those of other scripts than Cyrillic and Latin are lost. */
    public static List<String> latinWords(String text) {
        return words(text).stream()
                .map(Spellings::latin)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String latin(String word) {
        var latin = new StringBuilder();
        word.chars().forEach(letter -> {
            int place = CYRILLIC.indexOf(letter);
            latin.append(place < 0 ? String.valueOf((char) letter) : LATIN.get(place));
        });
        return Normalizer.normalize(latin, Normalizer.Form.NFD).replaceAll("[^a-z0-9]", "");
    }
}
