package org.popdyn.engine.age.leslie;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.age.linear.Simplifier;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Spelling;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Writes terms as the text of a stage model, and gathers the let lines that they need. Whatever has
 * a name is a parameter to the terms, numbered after the model's own.
 */
final class Script {
  private static final int DIGITS = 12;
  private static final int WIDTH = 96;

  /** A part gets a name of its own if it is this long and shared, or this deep in brackets. */
  private static final int LONG = 80;

  private static final int DEEP = 40;

  private enum Binding {
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private record Text(String text, Binding binding, int depth) {
    String above(Binding other) {
      return binding.compareTo(other) <= 0 ? "(" + text + ")" : text;
    }

    String atLeast(Binding needed) {
      return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  private final Simplifier simple;
  private final List<String> names = new ArrayList<>();
  private final Set<String> taken;
  private final Map<Curve, String> inputs = new HashMap<>();
  private final Set<String> inputsRead = new TreeSet<>();
  private final Map<Term, Term> defined = new HashMap<>();
  private final StringBuilder lets = new StringBuilder();

  Script(Equations equations, Simplifier simple) {
    this.simple = simple;
    equations.parameters().forEach(parameter -> names.add(parameter.name()));
    taken = new HashSet<>(equations.names());
    taken.addAll(equations.outputNames());
    for (String input : equations.inputs()) {
      inputs.put(requireNonNull(equations.meanings().get(input)).curve(), input);
    }
  }

  /** A number that was integrated, without the digits that mean nothing. */
  static double rounded(double value) {
    return Numbers.significant(value, DIGITS);
  }

  String lets() {
    return lets.toString();
  }

  Set<String> inputsRead() {
    return inputsRead;
  }

  /** How many parts a term's own operation has in the text: an inline table one for each row. */
  int length(Term term) {
    int length = 1;
    if (term.op() == Op.TABLE && !inputs.containsKey(term.curve())) {
      double knot = term.curve().nextKnot(Double.NEGATIVE_INFINITY);
      for (; Double.isFinite(knot); knot = term.curve().nextKnot(knot)) {
        length++;
      }
    }
    return length;
  }

  /** A new name, which is the wanted one unless the model has that. */
  Term declare(String wanted) {
    String name = wanted;
    for (int i = 2; !taken.add(name); i++) {
      name = wanted + "_" + i;
    }
    names.add(name);
    return simple.terms().parameter(names.size() - 1);
  }

  /** A name for a value, unless that is a number or has one. */
  Term define(String wanted, Term value) {
    if (value.op() == Op.CONSTANT || value.op() == Op.PARAMETER) {
      return value;
    }
    Term name = defined.get(value);
    if (name == null) {
      name = let(wanted, print(value));
      defined.put(value, name);
    }
    return name;
  }

  /** A name for a sum of any length, which runs over as many lines as it needs. */
  Term sum(String wanted, List<Term> summands) {
    StringBuilder text = new StringBuilder();
    int line = -wanted.length() - "let  = ".length();
    for (Term summand : summands) {
      String part = summand.is(0) ? "" : text(summand).atLeast(Binding.PRODUCT);
      if (!part.isEmpty() && !text.isEmpty()) {
        boolean full = text.length() - line + part.length() > WIDTH;
        line = full ? text.length() + 3 : line;
        text.append(full ? " +\n    " : " + ");
      }
      text.append(part);
    }
    return text.isEmpty() ? simple.number(0) : let(wanted, text.toString());
  }

  private Term let(String wanted, String text) {
    Term name = declare(wanted);
    lets.append("let " + Spelling.of(names.get(name.index())) + " = " + text + "\n");
    return name;
  }

  String print(Term root) {
    return text(root).text;
  }

  private Text text(Term root) {
    List<Term> order = Term.inOrder(List.of(root));
    Map<Term, Integer> uses = new HashMap<>();
    order.forEach(term -> term.arguments().forEach(part -> uses.merge(part, 1, Integer::sum)));
    Map<Term, Text> texts = new HashMap<>();
    for (Term term : order) {
      Text text = compose(term, term.arguments().stream().map(texts::get).toList());
      if (text.depth > DEEP || (uses.getOrDefault(term, 0) > 1 && text.text.length() > LONG)) {
        text = named(text);
      }
      texts.put(term, text);
    }
    return requireNonNull(texts.get(root));
  }

  private Text named(Text text) {
    return compose(let("part", text.text), List.of());
  }

  private Text compose(Term term, List<Text> parts) {
    int depth = 1 + parts.stream().mapToInt(Text::depth).max().orElse(0);
    return switch (term.op()) {
      case CONSTANT -> number(term.value());
      case PARAMETER -> new Text(Spelling.of(names.get(term.index())), Binding.ATOM, 0);
      case TIME -> new Text("t", Binding.ATOM, 0);
      case TABLE ->
          table(term.curve(), parts.get(0).depth == 0 ? parts.get(0) : named(parts.get(0)));
      case NEGATE -> new Text("-" + parts.get(0).atLeast(Binding.POWER), Binding.SIGN, depth);
      case NOT -> new Text("not " + parts.get(0).atLeast(Binding.ATOM), Binding.NOT, depth);
      case POWER ->
          new Text(
              parts.get(0).atLeast(Binding.ATOM) + "^" + parts.get(1).atLeast(Binding.ATOM),
              Binding.POWER,
              depth);
      case ADD -> infix(" + ", Binding.SUM, parts, depth);
      case SUBTRACT -> infix(" - ", Binding.SUM, parts, depth);
      case MULTIPLY -> infix(" * ", Binding.PRODUCT, parts, depth);
      case DIVIDE -> infix(" / ", Binding.PRODUCT, parts, depth);
      case LESS -> infix(" < ", Binding.COMPARISON, parts, depth);
      case AT_MOST -> infix(" <= ", Binding.COMPARISON, parts, depth);
      case EQUAL -> infix(" == ", Binding.COMPARISON, parts, depth);
      case AND -> infix(" and ", Binding.AND, parts, depth);
      case OR -> infix(" or ", Binding.OR, parts, depth);
      default -> {
        String name = term.op() == Op.CHOOSE ? "if" : term.op().name().toLowerCase(Locale.ROOT);
        String inner = String.join(", ", parts.stream().map(Text::text).toList());
        yield new Text(name + "(" + inner + ")", Binding.ATOM, depth);
      }
    };
  }

  private static Text number(double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "A part of a rate or an output is not a finite number, so the model cannot be converted. Look for a division by 0.");
    }
    return new Text(Numbers.exact(value), value < 0 ? Binding.SIGN : Binding.ATOM, 0);
  }

  private static Text infix(String sign, Binding binding, List<Text> parts, int depth) {
    String left = parts.get(0).atLeast(binding == Binding.COMPARISON ? Binding.SUM : binding);
    return new Text(left + sign + parts.get(1).above(binding), binding, depth);
  }

  /**
   * An input, or else an inline table. Stage models have none, so it is a sum of steps or ramps.
   */
  private Text table(Curve curve, Text place) {
    String input = inputs.get(curve);
    if (input != null) {
      inputsRead.add(input);
      return new Text(Spelling.of(input) + "(" + place.text + ")", Binding.ATOM, 1);
    }
    double knot = curve.nextKnot(Double.NEGATIVE_INFINITY);
    StringBuilder sum = new StringBuilder("(" + place.text + " < " + Numbers.exact(knot) + ") * ");
    sum.append(Numbers.exact(curve.value(knot)));
    Curve slopes = curve.slope();
    while (Double.isFinite(knot)) {
      double next = curve.nextKnot(knot);
      String from = Numbers.exact(knot);
      sum.append(" + (" + from + " <= " + place.text)
          .append(Double.isFinite(next) ? " and " + place.text + " < " + Numbers.exact(next) : "")
          .append(") * (" + Numbers.exact(curve.value(knot)));
      if (slopes.value(knot) != 0) {
        sum.append(
            " + " + Numbers.exact(slopes.value(knot)) + " * (" + place.text + " - " + from + ")");
      }
      sum.append(")");
      knot = next;
    }
    return named(new Text(sum.toString(), Binding.SUM, 1));
  }
}
