package vrubka.app.web.routes;

import java.time.Clock;
import java.util.function.Consumer;
import vrubka.app.web.classroom.Classroom;
import vrubka.app.web.pages.Address;
import vrubka.app.web.pages.Pages;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/**
 * What all routes share.
 *
 * @param language of the pages until there is an assignment
 * @param proxied whether a proxy on this machine may be believed about who is asking
 */
public record Site(
        Classroom classroom,
        Pages pages,
        Address address,
        Language language,
        boolean proxied,
        Clock clock,
        Consumer<Text> log) {}
