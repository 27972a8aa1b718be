package org.popdyn.engine.language;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.term.Op;

/**
 * Reads statements. A keyword is one only at the start of a line, so no name is taken from users.
 */
final class Parser {
  static final List<String> KEYWORDS =
      List.of(
          "param",
          "start",
          "let",
          "init",
          "history",
          "output",
          "next",
          "stages",
          "tally",
          "season",
          "survive",
          "breed",
          "at",
          "every",
          "when",
          "input",
          "calendar",
          "require",
          "expect",
          "population",
          "size",
          "birth",
          "death",
          "harvest");

  private final Tokens tokens;
  private final List<Statement> statements;

  private Parser(Tokens tokens, List<Statement> statements) {
    this.tokens = tokens;
    this.statements = statements;
  }

  /** The statements of a text. Each faulty one is reported, not only the first. */
  static List<Statement> parse(List<Token> all) {
    List<Statement> statements = new ArrayList<>();
    Faults faults = new Faults();
    int first = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isEnd()) {
        faults.collect(new Parser(new Tokens(all.subList(first, i + 1)), statements)::line);
        first = i + 1;
      }
    }
    faults.throwIfAny();
    return statements;
  }

  private void line() {
    Token first = tokens.peek();
    if (!first.isName()) {
      String advice =
          first.type() == Token.Type.SIGN
              ? " To continue the line above, end it with the operator."
              : Strays.advice(first.word()) + " A comment starts with #.";
      throw new ModelTextException(
          first.span(), "a line cannot start with " + first.quoted() + "." + advice);
    }
    tokens.take();
    if (tokens.skip("'")) {
      rate(first);
    } else {
      keywordLine(first);
    }
    if (!tokens.peek().isEnd()) {
      throw tokens.unexpected("an operator or the end of the line");
    }
  }

  private void keywordLine(Token keyword) {
    switch (keyword.word()) {
      case "param", "let", "init", "history", "next" -> {
        Statement.Kind kind = Statement.Kind.valueOf(keyword.text().toUpperCase(Locale.ROOT));
        list(name -> define(kind, name));
      }
      case "output" -> list(this::output);
      case "at", "every", "when" -> {
        refuseDefinition(keyword);
        statements.add(new EventParser(tokens).event(keyword));
      }
      case "input" -> {
        refuseDefinition(keyword);
        list(name -> statements.add(new Statement.Input(name)));
      }
      case "require", "expect" -> {
        refuseDefinition(keyword);
        statements.add(new Statement.Condition(keyword.text().equals("require"), value()));
      }
      case "calendar" -> statements.add(new Statement.Dated(keyword, calendar()));
      case "stages" -> list(name -> statements.add(new Statement.Stage(name)));
      case "tally" -> {
        refuseDefinition(keyword);
        list(name -> statements.add(new Statement.Tally(name)));
      }
      case "season" -> statements.add(new Statement.Season(tokens.name()));
      case "start" -> {
        tokens.skip("=");
        statements.add(new Statement.Start(keyword, value()));
      }
      case "survive", "breed" -> list(from -> flow(keyword.text().equals("breed"), from));
      case "population", "size", "birth", "death", "harvest" -> {
        refuseDefinition(keyword);
        list(name -> ageLine(keyword.text(), name));
      }
      default -> throw new ModelTextException(keyword.span(), notAStatement(keyword));
    }
  }

  private void ageLine(String keyword, Token name) {
    switch (keyword) {
      case "size" -> define(Statement.Kind.SIZE, name);
      case "population" -> {
        boolean ends = tokens.skipAgeAfter("to");
        if (!ends && !tokens.peek().isEnd() && !tokens.peek().is(",")) {
          throw new ModelTextException(
              tokens.peek().span(),
              "write the last age as in: population " + Spelling.of(name.text()) + " to age 15");
        }
        statements.add(new Statement.Population(name, ends ? value() : null));
      }
      default -> {
        Statement.Effect effect = Statement.Effect.valueOf(keyword.toUpperCase(Locale.ROOT));
        Span sign = tokens.peek().span();
        Op op = tokens.skipIncrement();
        if (op != null && effect == Statement.Effect.HARVEST) {
          throw new ModelTextException(
              sign, "write a harvest with =. Several harvest lines add up.");
        }
        if (op == null) {
          tokens.expect("=");
        }
        statements.add(new Statement.Vital(effect, name, op, ExpressionParser.windowed(tokens)));
      }
    }
  }

  private void refuseDefinition(Token keyword) {
    if (tokens.peek().is("=")) {
      throw new ModelTextException(keyword.span(), notAStatement(keyword));
    }
  }

  private void rate(Token name) {
    Op op = tokens.skipIncrement();
    if (op == null) {
      define(Statement.Kind.RATE, name);
    } else {
      statements.add(new Statement.Addition(name, op, value()));
    }
  }

  private Calendar calendar() {
    Token word = tokens.peek();
    ChronoUnit unit = tokens.skipUnit();
    if (unit == null) {
      throw new ModelTextException(
          word.span(), "a calendar counts in days, weeks, months or years.");
    }
    if (unit == ChronoUnit.YEARS && tokens.peek().isEnd()) {
      return new Calendar(Calendar.YEAR_ZERO, unit);
    }
    if (!tokens.skipWord("from") || tokens.peek().type() != Token.Type.DATE) {
      throw new ModelTextException(
          tokens.peek().span(),
          "say on which date the time is 0, as in: calendar " + word.text() + " from 2020-03-01");
    }
    return new Calendar(Tokens.date(tokens.take()), unit);
  }

  private void list(Consumer<Token> item) {
    do {
      item.accept(tokens.name());
    } while (tokens.skip(","));
  }

  private void define(Statement.Kind kind, Token name) {
    tokens.expect("=");
    Statement.Value value =
        kind == Statement.Kind.INIT ? ExpressionParser.windowed(tokens) : value();
    statements.add(new Statement.Definition(kind, name, value));
  }

  private void output(Token name) {
    if (tokens.peek().is("=")) {
      define(Statement.Kind.OUTPUT, name);
    } else {
      statements.add(new Statement.Shown(name));
    }
  }

  private void flow(boolean breeds, Token from) {
    tokens.expect("->");
    Token to = tokens.name();
    tokens.expect("=");
    statements.add(new Statement.Flow(breeds, from, to, value()));
  }

  private Statement.Value value() {
    return ExpressionParser.value(tokens);
  }

  private String notAStatement(Token word) {
    String name = word.isQuoted() ? Spelling.of(word.text()) : word.text();
    if (tokens.peek().is("/") && name.length() > 1 && name.startsWith("d")) {
      return "write a differential equation as " + name.substring(1) + "' = ...";
    }
    if (tokens.peek().type() == Token.Type.STRAY && !tokens.peek().word().equals("[")) {
      return tokens.peek().quoted()
          + " cannot follow "
          + word.quoted()
          + "."
          + Strays.advice(tokens.peek().text());
    }
    if (tokens.peek().is("=") || tokens.peek().is("(") || tokens.peek().word().equals("[")) {
      return "say what "
          + word.quoted()
          + " is: start the line with param, let, init or next, or write "
          + name
          + "' = ... for a differential equation.";
    }
    return word.quoted() + " does not start a statement." + Names.suggest(name, KEYWORDS);
  }
}
