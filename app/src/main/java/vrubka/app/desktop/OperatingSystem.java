package vrubka.app.desktop;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** An operating system, with its way to show a page. */
public enum OperatingSystem {
    WINDOWS("rundll32 url.dll,FileProtocolHandler"),
    MAC("open"),
    OTHER("xdg-open");

    /** An opener that still runs by then is the browser itself. */
    private static final int OPENER_SECONDS = 5;

    private final String opener;

    OperatingSystem(String opener) {
        this.opener = opener;
    }

    public static OperatingSystem current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : OTHER;
    }

    /** Opens the address in the program that {@code BROWSER} names, or else the usual one. False if neither did. */
    public boolean browse(String url) {
        return Optional.ofNullable(System.getenv("BROWSER"))
                        .filter(own -> open(List.of(own), url))
                        .isPresent()
                || open(List.of(opener.split(" ", -1)), url);
    }

    private static boolean open(List<String> program, String url) {
        var command = new ArrayList<>(program);
        command.add(url);
        return run(command, OPENER_SECONDS);
    }

    /** False if the program cannot be started, or fails within this time. */
    static boolean run(List<String> command, int seconds) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return !process.waitFor(seconds, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
