package org.popdyn.engine.equilibrium.steady;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Switches;
import org.popdyn.engine.language.term.Term;

/**
 * Terms with their derivatives, in which each delayed state and each integral is one more input. A
 * delayed state's argument is its lag, which may be any term. For one thread.
 */
public final class Sheet {
  private final Frame frame;

  /** The given terms, and then the lags and limits, as terms of the frame's slots. */
  private final List<Term> flat = new ArrayList<>();

  private final List<Term> inputs = new ArrayList<>();
  private final List<Term> parameters = new ArrayList<>();
  private final Map<Term, Leaf> leaves = new LinkedHashMap<>();

  /** The broad parts, each after those that it reads. */
  private final List<Leaf> hubs = new ArrayList<>();

  private final Code code;

  /** The weight, and its error, that has reached each broad part in a pass back. */
  private final Map<Term, double[]> pending = new HashMap<>();

  private final int levels;
  private final boolean integrates;
  private @Nullable Partials inStates;
  private @Nullable Partials inAll;
  private @Nullable Boolean constantSlopes;

  /**
   * A delayed state, an integral, or one of the {@link BroadParts}.
   *
   * @param argument the place among the terms of its first argument, or of a broad part itself
   * @param level how many passes it takes until its arguments are known
   */
  private record Leaf(Term term, int slot, int argument, int level, @Nullable Window window) {}

  public Sheet(Frame frame, List<Term> roots) {
    this.frame = frame;
    Map<Term, Term> made = new HashMap<>();
    Map<Term, Integer> depths = new HashMap<>();
    List<Term> arguments = new ArrayList<>();
    List<Term> parts = Term.inOrder(roots);
    Set<Term> broad = BroadParts.of(roots, parts);
    for (Term term : parts) {
      int depth =
          term.arguments().stream().mapToInt(part -> depths.getOrDefault(part, 0)).max().orElse(0);
      if (term.op() == Op.PAST || term.op() == Op.INTEGRAL) {
        Window window = term.op() == Op.INTEGRAL ? new Window(frame, term) : null;
        leaves.put(
            term,
            new Leaf(term, frame.slotOf(term), roots.size() + arguments.size(), depth++, window));
        term.arguments().forEach(argument -> arguments.add(made.get(argument)));
      }
      made.put(term, flatten(term, made));
      if (broad.contains(term)) {
        hubs.add(
            new Leaf(term, frame.slotOf(term), roots.size() + arguments.size(), depth++, null));
        leaves.put(term, hubs.get(hubs.size() - 1));
        inputs.add(term);
        arguments.add(made.put(term, frame.terms.state(frame.slotOf(term))));
      }
      depths.put(term, depth);
    }
    roots.forEach(root -> flat.add(requireNonNull(made.get(root))));
    flat.addAll(arguments);
    code = new Code(frame, flat);
    integrates = leaves.values().stream().anyMatch(leaf -> leaf.window != null);
    levels = leaves.values().stream().mapToInt(leaf -> leaf.level + 1).max().orElse(0);
  }

  /** Fractions get slots too, so that a bound on rounding sees when 0.3 - 0.1 - 0.2 cancels. */
  private Term flatten(Term term, Map<Term, Term> made) {
    Op op = term.op();
    if (op == Op.TIME || (op == Op.CONSTANT && term.value() == Math.rint(term.value()))) {
      return term;
    }
    if (!op.isInput()) {
      return frame.terms.like(term, term.arguments().stream().map(made::get).toArray(Term[]::new));
    }
    if (op != Op.CONSTANT) {
      List<Term> same = op == Op.PARAMETER ? parameters : inputs;
      // Terms of two factories may stand for one slot.
      if (op.arity() > 0
          || same.stream().noneMatch(other -> other.op() == op && other.index() == term.index())) {
        same.add(term);
      }
    }
    return frame.terms.state(frame.slotOf(term));
  }

  /** Works out the terms for the frame as it stands. */
  public void evaluate() {
    code.evaluate();
    for (int level = 0; level < levels; level++) {
      for (Leaf leaf : leaves.values()) {
        if (leaf.level == level) {
          double first = code.value(leaf.argument);
          double value =
              leaf.window != null
                  ? leaf.window.value(first, code.value(leaf.argument + 1))
                  : leaf.term.op() == Op.PAST
                      ? frame.earlier.value(leaf.term.index(), first)
                      : first;
          frame.values[leaf.slot] = value;
        }
      }
      code.evaluate();
    }
  }

  public double value(int root) {
    return code.value(root);
  }

  /** The first so many values. */
  public double[] values(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, code::value);
    return values;
  }

  /** Bounds on their errors, after {@link #evaluate}. */
  public double[] errors(int count) {
    code.bound();
    double[] errors = new double[flat.size()];
    Arrays.setAll(errors, code::error);
    if (integrates || !hubs.isEmpty()) {
      Partials partials = differentiate(false, false);
      hubs.forEach(hub -> inherit(hub.argument, partials, errors));
      for (int root = 0; root < count; root++) {
        inherit(root, partials, errors);
      }
    }
    return Arrays.copyOf(errors, count);
  }

  private void inherit(int root, Partials partials, double[] errors) {
    for (int entry = partials.begin(root); entry < partials.end(root); entry++) {
      Leaf leaf = leaves.get(partials.input(entry));
      double slope = Math.abs(partials.code.value(entry));
      if (leaf != null && leaf.term.op() != Op.PAST && Double.isFinite(slope)) {
        errors[root] += slope * (leaf.window == null ? errors[leaf.argument] : leaf.window.error());
      }
    }
  }

  public boolean hasIntegrals() {
    return integrates;
  }

  /** Whether no derivative in a state depends on a state. */
  public boolean hasConstantSlopes() {
    if (constantSlopes == null) {
      constantSlopes = slopesReadNoState();
    }
    return constantSlopes;
  }

  private boolean slopesReadNoState() {
    Set<Integer> moving = inputs.stream().map(frame::slotOf).collect(Collectors.toSet());
    return !hasIntegrals()
        && Stream.concat(
                Term.inOrder(partials(false).terms).stream(),
                Term.inOrder(Term.inOrder(flat).stream().filter(Switches::isOne).toList()).stream())
            .noneMatch(part -> part.op() == Op.STATE && moving.contains(part.index()));
  }

  Term flat(int root) {
    return flat.get(root);
  }

  /** The slots of the delayed states and integrals. */
  int[] leafSlots() {
    return leaves.values().stream().mapToInt(Leaf::slot).toArray();
  }

  /** The places among the terms of the lags and limits that run with a variable. */
  int[] runningArguments() {
    return leaves.values().stream()
        .filter(leaf -> leaf.term.op().isInput())
        .flatMapToInt(
            leaf ->
                IntStream.range(0, leaf.term.arguments().size())
                    .filter(i -> leaf.term.argument(i).hasFreeVariables())
                    .map(i -> leaf.argument + i))
        .toArray();
  }

  Partials partials(boolean withParameters) {
    if (withParameters) {
      inAll =
          inAll != null
              ? inAll
              : new Partials(
                  frame, flat, Stream.concat(inputs.stream(), parameters.stream()).toList());
      return inAll;
    }
    inStates = inStates != null ? inStates : new Partials(frame, flat, inputs);
    return inStates;
  }

  /** Works out the derivatives in the inputs, after {@link #evaluate}. */
  Partials differentiate(boolean withParameters, boolean withErrors) {
    Partials partials = partials(withParameters);
    partials.code.evaluate();
    if (withErrors) {
      partials.code.bound();
    }
    return partials;
  }

  /** Evaluates the terms, and gives the derivatives of each of the first so many to its taker. */
  public void slopes(int count, IntFunction<Slopes> takers) {
    Slopes first = takers.apply(0);
    evaluate();
    differentiate(first.wantsParameters(), first.wantsErrors());
    for (int root = 0; root < count; root++) {
      pullAll(root, 1, 0, root == 0 ? first : takers.apply(root));
    }
  }

  /** The same for one term. */
  public void slopesOf(int root, Slopes taker) {
    slopesOf(root, 1, 0, taker);
  }

  void slopesOf(int root, double weight, double error, Slopes taker) {
    evaluate();
    differentiate(taker.wantsParameters(), taker.wantsErrors());
    pullAll(root, weight, error, taker);
  }

  /** Each broad part is passed through once, with all the weight that has reached it. */
  private void pullAll(int root, double weight, double error, Slopes taker) {
    pull(root, weight, error, taker);
    for (int i = hubs.size() - 1; i >= 0; i--) {
      double[] reached = pending.remove(hubs.get(i).term);
      if (reached != null && (reached[0] != 0 || reached[1] != 0)) {
        pull(hubs.get(i).argument, reached[0], reached[1], taker);
      }
    }
  }

  /** A lag has no slope of its own, as a steady past is the same at every lag. */
  private void pull(int root, double weight, double doubt, Slopes taker) {
    Partials partials = partials(taker.wantsParameters());
    for (int entry = partials.begin(root); entry < partials.end(root); entry++) {
      Term input = partials.input(entry);
      double slope = partials.code.value(entry);
      double own = weight * slope;
      double error =
          taker.wantsErrors()
              ? Math.abs(weight) * partials.code.error(entry) + doubt * Math.abs(slope)
              : 0;
      Leaf leaf = input.op().arity() == 0 ? null : leaves.get(input);
      if (input.op() == Op.STATE) {
        taker.state(input.index(), 0, false, own, error);
      } else if (input.op() == Op.PARAMETER) {
        taker.parameter(input.index(), own);
      } else if (leaf != null && !input.op().isInput()) {
        double[] reached = pending.computeIfAbsent(input, key -> new double[2]);
        reached[0] += own;
        reached[1] += error;
      } else if (leaf != null && leaf.window == null) {
        taker.state(input.index(), code.value(leaf.argument), input.hasFreeVariables(), own, error);
      } else if (leaf != null && own != 0) {
        pullThrough(leaf, own, error, taker);
      }
    }
  }

  private void pullThrough(Leaf leaf, double weight, double error, Slopes taker) {
    Window window = requireNonNull(leaf.window);
    Partials partials = partials(taker.wantsParameters());
    window.pull(code.value(leaf.argument), code.value(leaf.argument + 1), weight, error, taker);
    for (int end = 0; end < 2; end++) {
      int limit = leaf.argument + end;
      boolean moves =
          IntStream.range(partials.begin(limit), partials.end(limit))
              .anyMatch(entry -> partials.input(entry).op() != Op.VARIABLE);
      if (moves) {
        double edge = window.integrandAt(code.value(limit), code.value(leaf.argument + 1 - end));
        pull(limit, (2 * end - 1) * weight * edge, error * Math.abs(edge), taker);
      }
    }
  }
}
