package vrubka.web.served;

import java.time.Instant;
import java.util.HexFormat;
import vrubka.course.inbox.HandIn;
import vrubka.web.security.RandomTokens;

/**
 * Proof that work was stored.
 *
 * @param number its place among the student's hand-ins, from 1
 */
public record Receipt(int number, Instant received, HandIn work) {
    /** Of the stored file, so that anybody can tell which one is meant. */
    public String sha256() {
        return HexFormat.of().formatHex(RandomTokens.sha256(work.bytes()));
    }
}
