package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.popdyn.engine.Numbers;

/** Changes to sound model text that leave the rest of it as it was typed. */
public final class Rewriting {
  private Rewriting() {}

  /** The text with other words in some places, which do not overlap, and further lines after it. */
  public static String apply(String text, Map<Span, String> edits, String addedLines) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Span span :
        edits.keySet().stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      changed.append(text, done, span.start()).append(edits.get(span));
      done = span.end();
    }
    changed.append(text, done, text.length());
    if (!addedLines.isEmpty()) {
      changed.append(text.endsWith("\n") ? "" : "\n").append(addedLines);
    }
    return changed.toString();
  }

  /** How often a name stands in the text, outside comments. */
  public static long mentions(String text, String name) {
    return Lexer.read(text).tokens().stream()
        .filter(token -> token.isName() && token.text().equals(name))
        .count();
  }

  /** The states that have a history line. */
  public static Set<String> withHistory(String text) {
    return Set.copyOf(declarations(Lexer.read(text).tokens()).histories.keySet());
  }

  /** Whether the text says when it starts. */
  public static boolean hasStartLine(String text) {
    return declarations(Lexer.read(text).tokens()).start() != null;
  }

  /**
   * The text with a later start. Events are given by their places in {@link Equations#events}.
   *
   * @param firsts other first times for regular events, as they are to be written
   * @param muted events that are to change nothing at the start itself
   */
  public static String startLater(
      String text, double start, Map<Integer, String> firsts, Set<Integer> muted) {
    List<Token> tokens = Lexer.read(text).tokens();
    Declarations declarations = declarations(tokens);
    String time = Numbers.exact(start);
    Map<Span, String> edits = new HashMap<>();
    firsts.forEach(
        (place, first) -> {
          Statement.Event event = declarations.events.get(place);
          Statement.Value old = event.first();
          edits.put(
              old == null ? afterPeriod(event, tokens) : old.span(),
              old == null ? " from " + first : first);
        });
    for (int place : muted) {
      for (Statement.Change change : declarations.events.get(place).changes()) {
        Span span = change.value().span();
        String idle = change.op() == null ? Spelling.of(change.name().text()) : "0";
        edits.put(
            span,
            "if(t > %s, %s, %s)".formatted(time, text.substring(span.start(), span.end()), idle));
      }
    }
    Statement.Start given = declarations.start();
    if (given != null) {
      edits.put(given.value().span(), time);
    }
    return apply(text, edits, given == null ? "start " + time + "\n" : "");
  }

  /** The text with other starting densities for some populations with continuous age. */
  public static String withDensities(String text, Map<String, String> densities) {
    Declarations declarations = declarations(Lexer.read(text).tokens());
    Map<Span, String> edits = new HashMap<>();
    densities.forEach(
        (name, density) -> {
          Statement.Value value = requireNonNull(declarations.inits.get(name)).value();
          Statement.Window window = value.window();
          edits.put(window == null ? value.span() : value.span().through(window.span()), density);
        });
    return apply(text, edits, "");
  }

  /** The text in which a new parameter, whose value is 1, multiplies a starting density. */
  public static String withScaledDensity(String text, String population, String parameter) {
    Declarations declarations = declarations(Lexer.read(text).tokens());
    Span span = requireNonNull(declarations.inits.get(population)).value().span();
    String factor = Spelling.of(parameter);
    String scaled = factor + " * (" + text.substring(span.start(), span.end()) + ")";
    return apply(text, Map.of(span, scaled), "param " + factor + " = 1\n");
  }

  private static Span afterPeriod(Statement.Event event, List<Token> tokens) {
    Span period = event.heads().get(0).span();
    Span last =
        event.unit() == null
            ? period
            : tokens.stream()
                .map(Token::span)
                .filter(span -> span.start() >= period.end())
                .findFirst()
                .orElseThrow();
    return new Span(last.end(), last.end(), last.line(), last.column());
  }

  private static Declarations declarations(List<Token> tokens) {
    return new Declarations(Parser.parse(tokens));
  }
}
