/**
 * The commands: each reads its options, calls one use case and prints what came of it.
 * Only this package knows picocli.
 */
package vrubka.app.cli;
