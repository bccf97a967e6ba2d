package vrubka.web.routes;

import io.javalin.config.RoutesConfig;

/** The pages that do in a browser what the commands do in a terminal. */
record WorkshopRoutes(Site site, TeacherGate gate) {
    void addAboutFolder(RoutesConfig routes, String top) {
        new JobRoutes(site, gate).addTo(routes, top);
        new NewAssignmentPage(site, gate).addTo(routes, top);
        new SampleRoutes(site, gate).addTo(routes, top);
        new BankPage(site, gate).addTo(routes, top);
        new ExerciseRoutes(site, gate).addAboutFolder(routes, top);
        new BackupPage(site, gate).addTo(routes, top);
    }

    void addAboutAssignment(RoutesConfig routes, String home) {
        new PrintPage(site, gate).addTo(routes, home);
        new MarkingPage(site, gate).addTo(routes, home);
        new UploadPage(site, gate).addTo(routes, home);
        new MoodleExportPage(site, gate).addTo(routes, home);
        new ExerciseRoutes(site, gate).addAboutAssignment(routes, home);
    }
}
