package vrubka.course.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    void contentThatFillsTheTempFolderIsKeptWholeInMemory() throws IOException {
        var full = new AtomicBoolean(true);
        try (SeekableByteChannel kept = Scratch.holding(out -> {
            out.write(new byte[] {1, 2});
            out.flush();
            if (full.getAndSet(false)) {
                throw new IOException("No space left on device");
            }
            out.write(3);
        })) {
            assertThat(Channels.newInputStream(kept).readAllBytes()).containsExactly(1, 2, 3);
        }
    }
}
