package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The frame of every page, and the check that is made of them all. */
class AccessibilityTest extends ServedTest {
    @Test
    void theFramePassesAndAFaultIsFound() throws IOException {
        serve("tension");
        try (Browser phone = Browser.open(360, 640, true)) {
            phone.driver().get(server.url() + "/teacher");
            phone.assertAccessible();
            phone.find("#secret").sendKeys(secret);
            phone.press("Войти", "Образцова");
            phone.assertAccessible();

            phone.driver().executeScript("document.querySelector('h2').style.color = '#ddd'");
            assertThatThrownBy(phone::assertAccessible).hasMessageContaining("color-contrast");
        }
    }
}
