package org.popdyn.engine.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.Statement.Definition;
import org.popdyn.engine.language.Statement.Kind;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Turns expressions into terms: looks names up, checks calls, and writes out delayed expressions.
 */
final class Resolver {
  /** The length of a look into the past, and where it was written. */
  record Delay(Term term, Span span) {}

  private static final Map<String, Op> FUNCTIONS = functions();
  private static final int LONGEST_PRODUCT = 12;

  private final Declarations declarations;
  private final Terms terms;
  private final Faults faults;
  private final AgeWords ageWords;
  private final Map<String, Term> meanings = new LinkedHashMap<>();
  private final List<Delay> delays = new ArrayList<>();

  /** Terms by their present form and delay, as every rate of a model may read total(t - 1). */
  private final Map<List<Term>, Term> earlier = new HashMap<>();

  /** The variables of the integrals round the present place. */
  private final Map<String, Term> variables = new HashMap<>();

  private final List<String> warnings = new ArrayList<>();
  private int integrals;

  Resolver(Declarations declarations, Terms terms, Faults faults) {
    this.declarations = declarations;
    this.terms = terms;
    this.faults = faults;
    ageWords = new AgeWords(declarations, terms, faults);
  }

  AgeWords ageWords() {
    return ageWords;
  }

  private static Map<String, Op> functions() {
    Map<String, Op> functions = new TreeMap<>(Map.of("if", Op.CHOOSE));
    for (Op op :
        List.of(
            Op.EXP, Op.LOG, Op.SQRT, Op.SIN, Op.COS, Op.TANH, Op.ABS, Op.MIN, Op.MAX, Op.FLOOR,
            Op.MOD)) {
      functions.put(op.name().toLowerCase(Locale.ROOT), op);
    }
    return functions;
  }

  /** Gives a name its meaning, which must happen before any expression that uses it is resolved. */
  void define(String name, Term meaning) {
    meanings.put(name, meaning);
  }

  List<String> warnings() {
    return warnings;
  }

  Map<String, Term> meanings() {
    return meanings;
  }

  /** The length of each look into the past by a fixed delay so far. */
  List<Delay> delays() {
    return delays;
  }

  /** The parameters, named expressions and outputs that an expression mentions. */
  Set<String> uses(Expression expression) {
    Set<String> used = new LinkedHashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Expression next = pending.pop();
      String variable = variableOf(next);
      if (variable != null) {
        Set<String> inner = uses(next.parts().get(0));
        inner.remove(variable);
        used.addAll(inner);
        pending.addAll(next.parts().subList(2, 4));
        continue;
      }
      pending.addAll(next.parts());
      if (next instanceof Expression.Name name && !name.isTime()) {
        used.add(name.name());
      } else if (next instanceof Expression.Call call
          && !FUNCTIONS.containsKey(call.token().word())
          && !ageWords.isFunction(call)) {
        used.add(call.name());
      }
    }
    used.removeIf(name -> !declarations.named.containsKey(name));
    return used;
  }

  /** The term of an expression. After a fault, which is recorded, it stands for nothing. */
  Term resolve(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return terms.constant(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      return lookUp(name.token());
    }
    if (expression instanceof Expression.Date date) {
      return terms.constant(
          requireNonNull(declarations.calendar()).timeOf(date.date().atStartOfDay()));
    }
    if (isIntegral(expression)) {
      return integral(expression);
    }
    if (expression instanceof Expression.Call call && ageWords.isFunction(call)) {
      return ageWords.call(call, this::resolve);
    }
    List<Term> parts = new ArrayList<>();
    for (Expression part : expression.parts()) {
      parts.add(resolve(part));
    }
    if (expression instanceof Expression.Call call) {
      Op function = FUNCTIONS.get(call.token().word());
      return function == null ? delayed(call, parts) : function(call, function, parts);
    }
    if (expression instanceof Expression.Chain chain) {
      return fold(chain.ops(), parts);
    }
    return apply(((Expression.Operation) expression).op(), parts);
  }

  Term lookUp(Token token) {
    String name = token.text();
    if (token.word().equals("t")) {
      return terms.time();
    }
    Term meaning = variables.getOrDefault(name, meanings.get(name));
    if (meaning != null) {
      return meaning;
    }
    Term ofAge = ageWords.meaningOf(name);
    if (ofAge != null) {
      return ofAge;
    }
    if (token.word().equals("pi")) {
      return terms.constant(Math.PI);
    }
    String advice =
        switch (name) {
          case "e" -> " Write exp(x) for e to the power x.";
          case "time" -> " The time is called t.";
          default ->
              FUNCTIONS.containsKey(token.word())
                  ? " The function needs brackets: " + name + "(...)."
                  : suggestion(
                      name,
                      List.of("pi"),
                      " Define it, as in: param " + Spelling.of(name) + " = 1");
        };
    return fault(token.span(), Names.quote(name) + " is not defined." + product(name, advice));
  }

  /** Papers write rN for a product. The advice to write it out, or else some other. */
  private String product(String name, String otherwise) {
    List<String> factors = new ArrayList<>();
    int begin = 0;
    int end = name.length() > LONGEST_PRODUCT ? 0 : name.length();
    while (end > begin) {
      String factor = name.substring(begin, end);
      if (factor.equals("t") || declarations.declares(factor)) {
        factors.add(factor);
        begin = end;
        end = name.length();
      } else {
        end--;
      }
    }
    return begin == name.length() && factors.size() > 1
        ? " To multiply, write " + String.join(" * ", factors) + "."
        : otherwise;
  }

  private boolean isIntegral(Expression expression) {
    return expression instanceof Expression.Call call
        && call.token().word().equals("integral")
        && (call.parts().size() > 1 || !declarations.declares(call.name()));
  }

  /** The variable of a well-formed integral; otherwise null. */
  private @Nullable String variableOf(Expression expression) {
    return isIntegral(expression)
            && expression.parts().size() == 4
            && expression.parts().get(1) instanceof Expression.Name name
        ? name.name()
        : null;
  }

  private Term integral(Expression call) {
    String name = variableOf(call);
    List<Expression> parts = call.parts();
    if (declarations.kind() != ModelKind.DIFFERENTIAL) {
      return fault(
          call.span(),
          "integrals are for differential equations."
              + (declarations.kind() == ModelKind.AGE
                  ? " To add up over ages, write total(n, weight)."
                  : ""));
    }
    if (name == null || name.equals("t")) {
      return fault(
          call.span(),
          "write integral(expression, variable, from, to) with a variable other than t, as in integral(N(s), s, t - 3, t).");
    }
    if (declarations.declares(name)) {
      warnings.add(
          parts.get(1).span().place()
              + ": within this integral "
              + Names.quote(name)
              + " is its variable, not the model's own "
              + Names.quote(name)
              + ". If you meant that one there, give the variable another name.");
    }
    Term variable = terms.variable(integrals++);
    Term outer = variables.put(name, variable);
    Term body = resolve(parts.get(0));
    variables.compute(name, (unused, own) -> outer);
    return terms.integral(body, variable.index(), resolve(parts.get(2)), resolve(parts.get(3)));
  }

  private Term function(Expression.Call call, Op op, List<Term> arguments) {
    String name = Names.quote(call.name());
    if (arguments.size() == 1
        && meanings.containsKey(call.name())
        && !isParameter(call.name())
        && !declarations.declaresQuoted(call.name())) {
      return fault(
          call.span(), name + " is both a function and a name of the model. Rename yours.");
    }
    if ((op == Op.MIN || op == Op.MAX) && arguments.size() > 2) {
      return fold(Collections.nCopies(arguments.size() - 1, op), arguments);
    }
    if (arguments.size() != op.arity()) {
      String wanted = op.arity() == 1 ? "1 argument" : op.arity() + " arguments";
      String usage = op == Op.CHOOSE ? " Write if(test, value if true, value if false)." : "";
      return fault(
          call.span(), name + " takes " + wanted + ", not " + arguments.size() + "." + usage);
    }
    return apply(op, arguments);
  }

  private Term delayed(Expression.Call call, List<Term> arguments) {
    String name = call.name();
    String written = call.token().isQuoted() ? Spelling.of(name) : name;
    Term meaning = meanings.get(name);
    String multiply = " To multiply, write " + written + " * (...).";
    if (isParameter(name)
        || call.token().word().equals("t")
        || variables.containsKey(name)
        || (meaning == null && name.equals("pi"))) {
      return fault(call.span(), Names.quote(name) + " is not a function or a state." + multiply);
    }
    String noPast = ageWords.whyNoBrackets(name, meaning);
    if (noPast != null) {
      return fault(call.span(), noPast + multiply);
    }
    if (meaning == null) {
      String advice =
          name.equals("ln")
              ? " The natural logarithm is log."
              : suggestion(
                  name,
                  functionNames(),
                  " The functions are " + String.join(", ", functionNames()) + ".");
      return fault(call.span(), Names.quote(name) + " is not defined." + product(name, advice));
    }
    Term time = arguments.get(0);
    Bracket content =
        Bracket.of(
            call.parts().get(0),
            time,
            meaning,
            word -> word.isTime() || variables.containsKey(word.name()));
    if (arguments.size() > 1 || content == Bracket.FACTOR) {
      return fault(
          call.span(),
          "the brackets after "
              + Names.quote(name)
              + " must hold a time, as in "
              + written
              + "(t - 1)."
              + multiply
              + (arguments.size() > 1 ? "" : " If this is a time, give it a name with let."));
    }
    if (content == Bracket.DOUBTFUL) {
      warnings.add(
          call.span().place()
              + ": this is read as "
              + Names.quote(name)
              + " at the time in the brackets."
              + multiply);
    }
    Term delay = terms.fixedDelayOf(time);
    if (declarations.inputs.contains(name)) {
      return terms.at(meaning, time);
    }
    if (delay != null) {
      delays.add(new Delay(delay, call.span()));
      return earlier.computeIfAbsent(List.of(meaning, delay), key -> terms.delayed(meaning, delay));
    }
    if (declarations.kind().movesInSteps()) {
      return fault(
          call.span(),
          "a model that moves in whole steps needs a constant delay: write "
              + written
              + "(t - delay), with only numbers and parameters in the delay.");
    }
    return terms.at(meaning, time);
  }

  private List<String> functionNames() {
    return Stream.concat(FUNCTIONS.keySet().stream(), ageWords.functions().stream()).toList();
  }

  private Term apply(Op op, List<Term> arguments) {
    return terms.apply(op, arguments.toArray(new Term[0]));
  }

  private Term fold(List<Op> ops, List<Term> operands) {
    Term result = operands.get(0);
    for (int i = 0; i < ops.size(); i++) {
      result = terms.apply(ops.get(i), result, operands.get(i + 1));
    }
    return result;
  }

  private boolean isParameter(String name) {
    Definition definition = declarations.named.get(name);
    return definition != null && definition.kind() == Kind.PARAM;
  }

  private String suggestion(String name, Collection<String> builtIn, String otherwise) {
    List<String> known = new ArrayList<>(declarations.changeable());
    known.addAll(declarations.kind() == ModelKind.AGE ? List.of(AgeWords.AGE) : List.of());
    known.addAll(declarations.named.keySet());
    known.addAll(declarations.inputs);
    known.addAll(variables.keySet());
    known.addAll(builtIn);
    return Names.nearest(name, known)
        .map(near -> " Did you mean " + Names.quote(near) + "?")
        .orElse(otherwise);
  }

  private Term fault(Span span, String cause) {
    faults.add(span, cause);
    return terms.constant(Double.NaN);
  }
}
