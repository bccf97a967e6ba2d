package vrubka.web.routes;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.desktop.Desktop;
import vrubka.web.lti.Lti;
import vrubka.web.pages.Address;
import vrubka.web.pages.Pages;
import vrubka.web.served.ServedFolder;
import vrubka.web.workshop.Jobs;

/**
 * What all routes share.
 *
 * @param started the address that the server was started at
 * @param addressChanged rewrites the files of links
 * @param language of the pages until there is an assignment
 * @param proxied whether a proxy on this machine may be believed about who is asking
 */
public record Site(
        ServedFolder folder,
        Lti lti,
        Jobs jobs,
        Pages pages,
        Address started,
        Optional<Desktop> desktop,
        Runnable addressChanged,
        Language language,
        boolean proxied,
        Clock clock,
        Consumer<Text> log) {
    /** Where students find the server now. */
    public Address address() {
        return desktop.map(Desktop::address).orElse(started);
    }
}
