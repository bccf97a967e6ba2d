package vrubka.web.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import vrubka.solver.text.Language;

class PageWordsTest {
    /** The first bundle with a key would silently speak for the others. */
    @Test
    void noKeyIsInTwoBundles() {
        assertThat(PageWords.BUNDLES.stream().flatMap(bundle -> bundle.keys(Language.RU).stream()))
                .doesNotHaveDuplicates();
    }
}
