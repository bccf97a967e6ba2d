package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vrubka.solver.text.Text;
import vrubka.web.desktop.Adapter;
import vrubka.web.desktop.Desktop;
import vrubka.web.desktop.RememberedAddress;
import vrubka.web.desktop.Tickets;
import vrubka.web.pages.Address;
import vrubka.web.pages.Frame;
import vrubka.web.pages.NetworkPage;
import vrubka.web.pages.PageWords;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;

/** What only a server on the teacher's own computer has: the way in by a ticket, and the classroom's network. */
record NetworkRoutes(Site site, TeacherGate gate, Desktop desktop) {
    static final String PATH = "/network";

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + Tickets.PATH, http -> enter(new Visit(site, http)));
        routes.get(top + PATH, gate.viewFolder((visit, session) -> show(visit, session, visit.done())));
        routes.post(top + PATH + "/open", gate.changeFolder(atComputer(this::open)));
        routes.post(top + PATH + "/close", gate.changeFolder(atComputer(this::close)));
    }

    /** Links that do not work are told of on every page; that they are not for phones yet, on the first ones. */
    static Optional<Frame.Banner> banner(Visit visit, String path) {
        Site site = visit.site();
        if (site.desktop().isEmpty()
                || visit.http().path().startsWith(site.address().teacherPath() + PATH)) {
            return Optional.empty();
        }
        Desktop desktop = site.desktop().get();
        boolean offered = path.isEmpty() && !desktop.remembered().open();
        var link = new Frame.Link(
                visit.words().say(offered ? "network.offer" : "network.mend"),
                site.address().teacherPath() + PATH);
        return (offered ? Optional.of(PageWords.message("network.closed")) : desktop.trouble())
                .map(text -> new Frame.Banner(visit.words().plain(text), link));
    }

    /** A ticket that is no good leads to the page that asks for the secret. */
    private void enter(Visit visit) {
        String ticket = Objects.requireNonNullElse(visit.http().queryParam("ticket"), "");
        if (isAtComputer(visit) && desktop.tickets().redeem(ticket)) {
            gate.admit(visit);
        } else {
            visit.redirect(gate.top());
        }
    }

    private void show(Visit visit, Sessions.Session session, Optional<Frame.Notice> news) {
        desktop.keepUp();
        RememberedAddress now = desktop.remembered();
        Optional<Frame.Notice> trouble =
                desktop.trouble().map(why -> new Frame.Notice(visit.words().plain(why), true));
        List<Adapter> adapters = desktop.adapters();
        Optional<Adapter> likeliest = adapters.stream()
                .min(Comparator.comparing((Adapter adapter) -> !adapter.host().equals(now.host()))
                        .thenComparing(Adapter::isVirtual));
        visit.page(
                "network",
                new NetworkPage(
                        gate.frame(visit, visit.words().say("network.title"), PATH, news.or(() -> trouble)),
                        session.csrf(),
                        now.given()
                                .filter(given -> now.open() && trouble.isEmpty())
                                .map(NetworkPage.Working::new),
                        now.open(),
                        isAtComputer(visit),
                        adapters.stream()
                                .map(adapter -> new NetworkPage.Choice(
                                        adapter.name(),
                                        adapter.host(),
                                        adapter.isVirtual(),
                                        likeliest.equals(Optional.of(adapter))))
                                .toList(),
                        site.folder().root().toAbsolutePath().normalize().toString()));
    }

    private void open(Visit visit, Sessions.Session session) {
        String host = visit.field("host");
        desktop.requireOurs(host);
        RememberedAddress before = desktop.remembered();
        boolean same = host.equals(before.host()) && desktop.trouble().isEmpty();
        Text question = before.given()
                .filter(given -> !same)
                .map(given -> PageWords.message("network.ask.move", host, given.origin()))
                .orElseGet(() -> PageWords.message("network.ask.open", host));
        if (gate.confirmed(visit, session, question)) {
            desktop.open(host);
            Address address = desktop.address();
            finish(visit, before.given().orElse(address).equals(address) ? "network-open" : "network-moved");
        }
    }

    private void close(Visit visit, Sessions.Session session) {
        if (gate.confirmed(visit, session, PageWords.message("network.ask.close"))) {
            desktop.close();
            finish(visit, "network-closed");
        }
    }

    private void finish(Visit visit, String done) {
        site.addressChanged().run();
        visit.redirect(gate.top() + PATH + "?done=" + done);
    }

    /** From a phone the change would cut off its own answer. */
    private TeacherGate.Route atComputer(TeacherGate.Route route) {
        return (visit, session) -> visit.attempt(
                () -> {
                    if (!isAtComputer(visit)) {
                        throw new Refusal(Refusal.Cause.FORGED, PageWords.message("network.elsewhere"));
                    }
                    route.answer(visit, session);
                },
                refusal -> show(visit, session, Optional.of(refusal)));
    }

    /** A tunnel or a proxy comes over loopback too, but under another name or with a header of its own. */
    private static boolean isAtComputer(Visit visit) {
        var request = visit.http().req();
        return request.getLocalAddr().equals(Desktop.LOOPBACK)
                && List.of(Desktop.LOOPBACK, "localhost").contains(request.getServerName())
                && Stream.of("Forwarded", "X-Forwarded-For").allMatch(name -> request.getHeader(name) == null);
    }
}
