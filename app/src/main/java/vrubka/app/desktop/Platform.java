package vrubka.app.desktop;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** An operating system, with its way to show a page. */
public enum Platform {
    WINDOWS("rundll32 url.dll,FileProtocolHandler"),
    MAC("open"),
    OTHER("xdg-open");

    /** An opener that still runs by then is the browser itself. */
    private static final int PATIENCE_SECONDS = 5;

    private final String opener;

    Platform(String opener) {
        this.opener = opener;
    }

    public static Platform current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : OTHER;
    }

    /** Opens the address in the program that {@code BROWSER} names, or else the usual one. False if neither did. */
    public boolean browse(String url) {
        return Optional.ofNullable(System.getenv("BROWSER"))
                        .filter(own -> run(List.of(own), url))
                        .isPresent()
                || run(List.of(opener.split(" ", -1)), url);
    }

    private static boolean run(List<String> program, String url) {
        var command = new ArrayList<>(program);
        command.add(url);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
