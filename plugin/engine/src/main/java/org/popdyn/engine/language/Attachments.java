package org.popdyn.engine.language;

import java.util.Map;
import java.util.function.Function;
import org.popdyn.engine.Names;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Curve;

/**
 * The tables that model text is read with.
 *
 * @param input the curve of each {@code input}, by its name
 * @param histories curves that replace the histories of the states with these names
 */
public record Attachments(Function<String, Curve> input, Map<String, Curve> histories) {
  /** No tables: every input is undefined, and says so when it is read. */
  public static final Attachments NONE = new Attachments(Missing::new, Map.of());

  private record Missing(String name) implements Curve {
    @Override
    public double value(double time) {
      return Double.NaN;
    }

    @Override
    public void enclose(double from, double to, Bounds into) {
      into.set(Double.NaN);
    }

    @Override
    public double nextKnot(double time) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Curve slope() {
      return this;
    }

    @Override
    public Curve pieces() {
      return this;
    }

    @Override
    public Curve firstTimes() {
      return this;
    }

    @Override
    public Curve lastTimes() {
      return this;
    }

    @Override
    public String complaint(double time) {
      return "The input "
          + Names.quote(name)
          + " has no values. Attach a table with a column of that name, with Set Parameters (set-parameters).";
    }
  }
}
