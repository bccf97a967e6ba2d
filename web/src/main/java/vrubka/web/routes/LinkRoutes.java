package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import vrubka.web.pages.LinkList;

/** The students' links, for the teacher to give out. In a course they are those for the whole term. */
record LinkRoutes(Site site, TeacherGate gate) {
    void addTo(RoutesConfig routes, String top) {
        routes.get(top + "/cards", gate.viewFolder((visit, session) -> visit.document(links().cards(site.pages()))));
        routes.get(
                top + "/links.csv",
                gate.viewFolder((visit, session) -> visit.download("links.csv", TeacherRoutes.CSV, links().csv())));
    }

    private LinkList links() {
        return new LinkList(site.folder().links(), site.address());
    }
}
