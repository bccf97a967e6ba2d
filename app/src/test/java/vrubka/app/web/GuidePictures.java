package vrubka.app.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import vrubka.solver.text.Language;

/** With {@code -Dscreenshots=DIR}, saves the pictures of the teacher's guide there, and whole pages under it. */
record GuidePictures(Browser browser, Language language) {
    private static final String FOLDER = System.getProperty("screenshots", "");

    /** From the top of the first element to the bottom of the last, as wide as both. */
    void crop(String name, String first, String last) {
        save(Path.of(FOLDER), name, first, last);
    }

    void page(String name) {
        save(Path.of(FOLDER, "pages"), name, "html", "html");
    }

    private void save(Path folder, String name, String first, String last) {
        if (FOLDER.isEmpty()) {
            return;
        }
        // The picture is taken without one, and the page would shift after it was measured.
        browser.driver().executeCdpCommand("Emulation.setScrollbarsHidden", Map.of("hidden", true));
        Object clip = browser.driver().executeScript("""
                document.activeElement.blur();
                scrollTo(0, 0);
                document.getAnimations().forEach(fading => fading.finish());
                const [a, b] = Array.from(arguments, element => element.getBoundingClientRect());
                const x = Math.max(0, Math.min(a.left, b.left) - 8), y = Math.max(0, a.top - 8);
                const right = Math.min(innerWidth, Math.max(a.right, b.right) + 8);
                return {x, y, width: right - x, height: b.bottom + 8 - y, scale: 1};
                """, browser.find(first), browser.find(last));
        Object picture = browser.driver()
                .executeCdpCommand(
                        "Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true, "format", "png"))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(folder).resolve("teacher-" + name + "." + language.code() + ".png"),
                    Base64.getDecoder().decode(String.valueOf(picture)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
