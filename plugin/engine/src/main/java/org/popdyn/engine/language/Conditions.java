package org.popdyn.engine.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.term.Evaluator;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/** Makes a model's require and expect lines into checks. */
final class Conditions {
  private static final Pattern COMMENT = Pattern.compile("\\h*+#\\h*+([^\\r\\n]*+)");

  private final String text;
  private final Faults faults;
  private final Map<Statement.Condition, Term> tests = new LinkedHashMap<>();

  Conditions(String text, Declarations declarations, Resolver resolver, Faults faults) {
    this.text = text;
    this.faults = faults;
    for (Statement.Condition condition : declarations.conditions) {
      tests.put(condition, resolver.resolve(condition.test().expression()));
    }
  }

  /** The tests of the time or the states, as events that complain when they turn false. */
  List<Event> events(Terms terms) {
    List<Event> events = new ArrayList<>();
    tests.forEach(
        (condition, test) -> {
          if (!test.isFixed()) {
            Event.Complaint complaint =
                new Event.Complaint(condition.strict(), claim(condition, ""));
            Event.When broken = new Event.When(terms.apply(Op.NOT, test), complaint);
            events.add(new Event(broken, List.of(), condition.test().span().line()));
          }
        });
    return events;
  }

  /** The tests of the parameters alone. */
  List<Term> fixedTests() {
    return tests.values().stream().filter(Term::isFixed).toList();
  }

  /** Checks the tests of parameters, and gives the warnings. */
  List<String> check(List<Equations.Parameter> parameters, Evaluator evaluator) {
    List<String> warnings = new ArrayList<>();
    tests.forEach(
        (condition, test) -> {
          if (test.isFixed() && !(Math.abs(evaluator.value(test)) > 0)) {
            String values =
                Term.inOrder(List.of(test)).stream()
                    .filter(term -> term.op() == Op.PARAMETER)
                    .map(term -> parameters.get(term.index()))
                    .map(each -> each.name() + " is " + Numbers.brief(each.value()))
                    .collect(Collectors.joining(" and "));
            String cause = claim(condition, values.isEmpty() ? "" : ", but " + values);
            if (condition.strict()) {
              faults.add(condition.test().span(), cause);
            } else {
              warnings.add(condition.test().span().place() + ": " + cause);
            }
          }
        });
    return warnings;
  }

  /** The test as it was written, and the line's comment as the reason. */
  private String claim(Statement.Condition condition, String facts) {
    Span span = condition.test().span();
    Matcher comment = COMMENT.matcher(text).region(span.end(), text.length());
    String reason = comment.lookingAt() ? comment.group(1).strip() : "";
    return "the model "
        + (condition.strict() ? "requires " : "expects ")
        + text.substring(span.start(), span.end()).replaceAll("\\s++", " ")
        + facts
        + (reason.isEmpty() ? "." : ": " + reason + (reason.endsWith(".") ? "" : "."));
  }
}
