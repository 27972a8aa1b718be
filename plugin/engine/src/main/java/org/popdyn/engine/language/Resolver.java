package org.popdyn.engine.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

  private final Declarations declarations;
  private final Terms terms;
  private final Faults faults;
  private final Map<String, Term> meanings = new LinkedHashMap<>();
  private final List<Delay> delays = new ArrayList<>();

  Resolver(Declarations declarations, Terms terms, Faults faults) {
    this.declarations = declarations;
    this.terms = terms;
    this.faults = faults;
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

  /** The delay of each look into the past so far. */
  List<Delay> delays() {
    return delays;
  }

  /** The parameters, named expressions and outputs that an expression mentions. */
  Set<String> uses(Expression expression) {
    Set<String> used = new LinkedHashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Expression next = pending.pop();
      pending.addAll(next.parts());
      if (next instanceof Expression.Name name) {
        used.add(name.name());
      } else if (next instanceof Expression.Call call && !FUNCTIONS.containsKey(call.name())) {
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
      return lookUp(name.name(), name.span());
    }
    if (expression instanceof Expression.Call call
        && call.name().equals("integral")
        && !meanings.containsKey(call.name())) {
      return fault(call.span(), "this version cannot compute integrals.");
    }
    List<Term> parts = new ArrayList<>();
    for (Expression part : expression.parts()) {
      parts.add(resolve(part));
    }
    if (expression instanceof Expression.Call call) {
      Op function = FUNCTIONS.get(call.name());
      return function == null ? delayed(call, parts) : function(call, function, parts);
    }
    if (expression instanceof Expression.Chain chain) {
      return fold(chain.ops(), parts);
    }
    return apply(((Expression.Operation) expression).op(), parts);
  }

  Term lookUp(String name, Span span) {
    Term meaning = meanings.get(name);
    if (meaning != null) {
      return meaning;
    }
    if (name.equals("t") || name.equals("pi")) {
      return name.equals("t") ? terms.time() : terms.constant(Math.PI);
    }
    String advice =
        switch (name) {
          case "e" -> " Write exp(x) for e to the power x.";
          case "time" -> " The time is called t.";
          default ->
              FUNCTIONS.containsKey(name)
                  ? " The function needs brackets: " + name + "(...)."
                  : suggestion(name, List.of("pi"), " Define it, as in: param " + name + " = 1");
        };
    return fault(span, Names.quote(name) + " is not defined." + advice);
  }

  private Term function(Expression.Call call, Op op, List<Term> arguments) {
    String name = Names.quote(call.name());
    if (arguments.size() == 1 && meanings.containsKey(call.name()) && !isParameter(call.name())) {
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
    Term meaning = meanings.get(name);
    String multiply = " To multiply, write " + name + " * (...).";
    if (isParameter(name) || name.equals("t") || (meaning == null && name.equals("pi"))) {
      return fault(call.span(), Names.quote(name) + " is not a function or a state." + multiply);
    }
    if (meaning == null) {
      String advice =
          name.equals("ln")
              ? " The natural logarithm is log."
              : suggestion(
                  name,
                  FUNCTIONS.keySet(),
                  " The functions are " + String.join(", ", FUNCTIONS.keySet()) + ".");
      return fault(call.span(), Names.quote(name) + " is not defined." + advice);
    }
    Term time = arguments.get(0);
    if (arguments.size() > 1 || !time.usesTime()) {
      return fault(
          call.span(),
          "the brackets after "
              + Names.quote(name)
              + " must hold a time that is counted back from t, as in "
              + name
              + "(t - 1)."
              + multiply);
    }
    Term delay = terms.fixedDelayOf(time);
    if (delay == null) {
      return fault(
          call.span(),
          "this version needs a constant delay: write "
              + name
              + "(t - delay), with only numbers and parameters in the delay.");
    }
    delays.add(new Delay(delay, call.span()));
    return terms.delayed(meaning, delay);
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
    List<String> known = new ArrayList<>(declarations.states.keySet());
    known.addAll(declarations.named.keySet());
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
