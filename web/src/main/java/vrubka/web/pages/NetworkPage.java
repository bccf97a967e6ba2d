package vrubka.web.pages;

import java.util.List;
import java.util.Optional;

/**
 * The teacher's page about the classroom's network.
 *
 * @param working the address that phones use, if they can
 * @param open whether the teacher has let the network in, even if that does not work at present
 * @param atComputer whether the page is seen on the server's computer, where alone this can be changed
 */
public record NetworkPage(
        Frame frame,
        String csrf,
        Optional<Working> working,
        boolean open,
        boolean atComputer,
        List<Choice> choices,
        String folder) {
    /** An address with its code. */
    public record Working(String address, QrCode code) {
        public Working(Address address) {
            this(address.origin(), QrCode.of(address.origin() + "/"));
        }
    }

    /** A network that may be let in. */
    public record Choice(String name, String host, boolean virtual, boolean picked) {}
}
