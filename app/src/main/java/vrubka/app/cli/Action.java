package vrubka.app.cli;

/** A subcommand whose options have been parsed. */
interface Action {
    /** Does the job and returns the exit code. */
    int run(Terminal terminal);
}
