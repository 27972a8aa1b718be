package org.popdyn.engine.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.language.Equations;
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
    Map<Span, Double> edits = new HashMap<>();
    for (Equations.Parameter parameter : equations.parameters()) {
      if (values.containsKey(parameter.name())) {
        edits.put(parameter.span(), values.get(parameter.name()));
      }
    }
    return edited(edits, "");
  }

  @Override
  public EquationMember withStart(Map<String, Double> values) {
    Member.requireStates(values.keySet(), states());
    Map<Span, Double> edits = new HashMap<>();
    StringBuilder added = new StringBuilder();
    for (Equations.State state : equations.states()) {
      Double value = values.get(state.name());
      if (value != null && state.initSpan() != null) {
        edits.put(state.initSpan(), value);
      } else if (value != null) {
        added
            .append("init ")
            .append(Spelling.of(state.name()))
            .append(" = ")
            .append(Numbers.exact(value))
            .append('\n');
      }
    }
    return edited(edits, added.toString());
  }

  /** This member with further statements after its own. */
  public EquationMember withLines(String lines) {
    return edited(Map.of(), lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n");
  }

  private EquationMember edited(Map<Span, Double> edits, String addedLines) {
    if (edits.isEmpty() && addedLines.isEmpty()) {
      return this;
    }
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Span span :
        edits.keySet().stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      changed.append(text, done, span.start());
      changed.append(Numbers.exact(Objects.requireNonNull(edits.get(span))));
      done = span.end();
    }
    changed.append(text, done, text.length());
    if (!addedLines.isEmpty()) {
      changed.append(text.endsWith("\n") ? "" : "\n").append(addedLines);
    }
    return new EquationMember(name, changed.toString());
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
