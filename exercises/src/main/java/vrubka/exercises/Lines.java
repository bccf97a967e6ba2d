package vrubka.exercises;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Section;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Keyword;
import vrubka.exercises.syntax.Lexer;
import vrubka.exercises.syntax.Token;
import vrubka.exercises.syntax.Token.Kind;
import vrubka.exercises.syntax.Tokens;

/** Cuts «Дано» and «Решение» into lines of tokens, joins those that run on, and announces the names that they define. */
final class Lines {
    static final List<Keyword> OPENING = List.of(
            Keyword.CHECK,
            Keyword.LIMIT,
            Keyword.RULE,
            Keyword.REQUIRE,
            Keyword.CHOOSE,
            Keyword.MISTAKE,
            Keyword.ALLOWED);

    private static final Set<String> UNFINISHED = Set.of("+", "-", "*", "/", "(", ";", "=");
    private static final List<Keyword> JOINING = List.of(Keyword.THEN, Keyword.ELSE);

    /**
     * One definition, check or mistake.
     *
     * @param whole false if it has an error that was told already; the tokens are then those before the error
     */
    record Line(Span at, List<Token> tokens, boolean whole) {
        Tokens reading() {
            return new Tokens(tokens, at);
        }

        Optional<String> defines() {
            Tokens line = reading();
            boolean named = line.take("?");
            if (!Head.comesNext(line)
                    || line.peek().is(Keyword.MISTAKE)
                    || line.peek().is(Keyword.ALLOWED)) {
                named |= line.take(Keyword.CHOOSE);
                if (!named
                        && (opens(line.peek())
                                || line.peek().is(Keyword.FROM)
                                || line.peek().is(Keyword.IF))) {
                    return Optional.empty();
                }
            }
            return Optional.of(line.peek()).filter(Head::isName).map(Token::name);
        }

        boolean takesRow() {
            return tokens.stream().anyMatch(token -> token.is(Keyword.FROM));
        }
    }

    private final FileSoFar draft;
    private final Set<String> defined = new HashSet<>();
    private int count;

    Lines(FileSoFar draft) {
        this.draft = draft;
    }

    List<Line> of(List<Section> sections) {
        var lines = new ArrayList<Line>();
        for (Span typed :
                sections.stream().flatMap(section -> section.content().stream()).toList()) {
            if (++count > Limits.DEFINITIONS) {
                draft.problems.add(new Typo(typed, "limit.definitions", Limits.DEFINITIONS));
                draft.problems.refuseIfAny();
            }
            Line line = lexed(typed);
            if (!lines.isEmpty() && continues(lines.get(lines.size() - 1), line)) {
                Line first = lines.remove(lines.size() - 1);
                line = new Line(
                        first.at,
                        Stream.concat(first.tokens.stream(), line.tokens.stream())
                                .toList(),
                        first.whole && line.whole);
            }
            if (line.tokens.size() > Limits.TOKENS) {
                draft.problems.add(new Typo(line.tokens.get(Limits.TOKENS).at(), "limit.tokens", Limits.TOKENS));
                line = new Line(line.at, line.tokens.subList(0, Limits.TOKENS), false);
            }
            lines.add(line);
            Span at = line.at;
            line.defines().filter(defined::add).ifPresent(name -> draft.names.announce(name, at));
        }
        return lines;
    }

    private Line lexed(Span typed) {
        try {
            return new Line(typed, Lexer.tokens(typed, draft.names::mentions), true);
        } catch (Typo typo) {
            draft.problems.add(typo);
            Span before = typed.sub(0, typo.place().column() - typed.column());
            return new Line(typed, Lexer.tokens(before, draft.names::mentions), false);
        }
    }

    private static boolean continues(Line before, Line line) {
        Tokens next = line.reading();
        if (!before.whole
                || before.tokens.isEmpty()
                || next.peek().is("?")
                || Head.comesNext(next)
                || opens(next.peek())) {
            return false;
        }
        Token last = before.tokens.get(before.tokens.size() - 1);
        return (last.kind() == Kind.SIGN && UNFINISHED.contains(last.text()))
                || next.peek().kind() == Kind.QUOTED
                || (next.peek().kind() == Kind.SIGN
                        && last.kind() != Kind.QUOTED
                        && UNFINISHED.contains(next.peek().text()))
                || JOINING.stream()
                        .anyMatch(word -> last.is(word) || next.peek().is(word));
    }

    private static boolean opens(Token token) {
        return OPENING.stream().anyMatch(token::is);
    }
}
