package vrubka.app.cli;

import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import vrubka.course.io.Progress;

/** A progress bar that appears only when a run turns out long and somebody is watching, and a last word if the run is stopped. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final long PATIENCE_NANOS = 1_000_000_000;
    private static final int WIDTH = 70;

    private final Consumer<String> screen;
    private final boolean watched;
    private final Thread onInterrupt;
    private final long started = System.nanoTime();
    private int done;
    private @Nullable ProgressBar bar;

    ProgressDisplay(Consumer<String> screen, boolean watched, Runnable sayStopped) {
        this.screen = screen;
        this.watched = watched;
        this.onInterrupt = new Thread(sayStopped);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public synchronized void advance(int total) {
        done++;
        if (bar == null && watched && System.nanoTime() - started > PATIENCE_NANOS) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> screen.accept("\r" + line), WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyStopping) {
            return;
        }
        if (bar != null) {
            bar.close();
            screen.accept("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
