package org.popdyn.engine.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.Rewriting;
import org.popdyn.engine.language.Span;
import org.popdyn.engine.language.Spelling;

/**
 * Model text that has passed the checker. The text is the only truth: setting a value rewrites it
 * in place, so what the user reads is what runs.
 */
public final class EquationMember implements Member {
  /** The name of a member that was given none. */
  public static final String UNNAMED = "model";

  private final String name;
  private final String text;
  private final Equations equations;

  /**
   * Checks the text.
   *
   * @throws org.popdyn.engine.language.ModelTextException if it is faulty
   */
  public EquationMember(String name, String text) {
    this.name = name;
    this.text = text;
    this.equations = Equations.parse(text);
  }

  public String text() {
    return text;
  }

  public Equations equations() {
    return equations;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ModelKind kind() {
    return equations.kind();
  }

  @Override
  public List<String> states() {
    return equations.stateNames();
  }

  @Override
  public List<String> stages() {
    return equations.stages();
  }

  @Override
  public List<String> populations() {
    return equations.ages().names();
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> values = new LinkedHashMap<>();
    equations.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<String> outputs() {
    return equations.outputNames();
  }

  @Override
  public EquationMember withParameters(Map<String, Double> values) {
    if (values.isEmpty()) {
      return this;
    }
    Member.requireParameters(values.keySet(), parameters().keySet(), states());
    Map<Span, String> edits = new HashMap<>();
    for (Equations.Parameter parameter : equations.parameters()) {
      Double value = values.get(parameter.name());
      if (value != null) {
        edits.put(parameter.span(), Numbers.exact(value));
      }
    }
    return edited(edits, "");
  }

  @Override
  public EquationMember withStart(Map<String, Double> values) {
    Map<String, String> numbers = new HashMap<>();
    values.forEach((name, value) -> numbers.put(name, Numbers.exact(value)));
    Member.requireStates(values.keySet(), states());
    return withStart(numbers, "");
  }

  /** This member with expressions as the starting values of some states, and further statements. */
  public EquationMember withStart(Map<String, String> values, String lines) {
    Map<Span, String> edits = new HashMap<>();
    StringBuilder added = new StringBuilder(lines);
    for (Equations.State state : equations.states()) {
      String value = values.get(state.name());
      if (value != null && state.initSpan() != null) {
        edits.put(state.initSpan(), value);
      } else if (value != null) {
        added
            .append("init ")
            .append(Spelling.of(state.name()))
            .append(" = ")
            .append(value)
            .append('\n');
      }
    }
    return edited(edits, added.toString());
  }

  /**
   * This member in which some states start from parameters with these values.
   *
   * @param names each state's parameter. One that the text has must be that start already.
   */
  public EquationMember withStartParameters(Map<String, String> names, Map<String, Double> values) {
    Map<String, Double> present = parameters();
    Map<String, Double> set = new HashMap<>();
    Map<String, String> starts = new HashMap<>();
    StringBuilder lines = new StringBuilder();
    names.forEach(
        (state, parameter) -> {
          double value = Objects.requireNonNull(values.get(state));
          starts.put(state, Spelling.of(parameter));
          if (present.containsKey(parameter)) {
            set.put(parameter, value);
          } else {
            lines.append("param %s = %s\n".formatted(Spelling.of(parameter), Numbers.exact(value)));
          }
        });
    return withParameters(set).withStart(starts, lines.toString());
  }

  /** This member with further statements after its own. */
  public EquationMember withLines(String lines) {
    return edited(Map.of(), lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n");
  }

  private EquationMember edited(Map<Span, String> edits, String addedLines) {
    return edits.isEmpty() && addedLines.isEmpty()
        ? this
        : new EquationMember(name, Rewriting.apply(text, edits, addedLines));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EquationMember member
        && name.equals(member.name)
        && text.equals(member.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, text);
  }
}
