package org.popdyn.engine.delay.integral;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.language.term.Bounds;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;
import org.popdyn.engine.language.term.Terms;

/**
 * Tells by interval arithmetic whether a term of registers may do something within a span that its
 * values at the Gauss nodes would not show: pass a knot, flip a switch, or rise to a narrow peak.
 */
final class Survey {
  /** A span's ends are left out by so many units of rounding, as a cut may miss by that much. */
  private static final double MARGIN = 8;

  /** A part that varies by less than this share is constant, whatever goes on within it. */
  private static final double FLAT = 1e-15;

  private final Reader reader;
  private final Solution solution;
  private final double[] registers;
  private final Terms terms = new Terms();
  private final Map<Term, Node> nodes = new HashMap<>();
  private final List<Node> order = new ArrayList<>();
  private final Node root;
  private final Crossing crossing = new Crossing(this);
  private final Bounds turns = new Bounds();
  private final @Nullable Survey[] histories;
  private final Span historySpan = new Span();
  private Span span = historySpan;
  private double now;
  private double margin;

  Survey(Term term, Reader reader, double[] registers) {
    this.reader = reader;
    this.registers = registers;
    solution = reader.solution;
    histories = new Survey[reader.equations.states().size()];
    root = add(term);
  }

  /** Surveys a span that is wider than a grain. */
  Shape cover(Span covered, double present) {
    reader.count();
    span = covered;
    now = present;
    margin = MARGIN * span.blur() / span.width();
    if (span.isVast() && root.op != Op.CONSTANT) {
      root.shape = Shape.CROWDED;
      root.bounds.setAnything();
    } else {
      for (int i = 0; i < order.size(); i++) {
        visit(order.get(i));
      }
    }
    return root.shape;
  }

  Shape shape() {
    return root.shape;
  }

  /** The share of the span at which the term is broken. */
  double cut() {
    return root.cut;
  }

  boolean isZero() {
    return root.isZero();
  }

  Bounds bounds() {
    return root.bounds;
  }

  /** The share of the span that is left out at each end. */
  double margin() {
    return margin;
  }

  /** Gives a node's arguments their values at a share of the span. */
  void evaluateArguments(Node node, double share) {
    reader.count();
    if (node.parts.isEmpty()) {
      Term.inOrder(List.of(node.term), Term::isFixed).forEach(part -> node.parts.add(nodeOf(part)));
    }
    registers[Registers.TIME] = span.time(share);
    registers[Registers.AGE] = span.age(share);
    for (int i = 0; i < node.parts.size() - 1; i++) {
      node.parts.get(i).value = valueOf(node.parts.get(i));
    }
  }

  private Node add(Term top) {
    for (Term term :
        Term.inOrder(List.of(top), part -> part.isFixed() || nodes.containsKey(part))) {
      Node node = new Node(term);
      List<Node> sources = new ArrayList<>(term.arguments().stream().map(this::nodeOf).toList());
      node.a = sources.isEmpty() ? node : sources.get(0);
      node.b = sources.size() < 2 ? node : sources.get(1);
      node.c = sources.size() < 3 ? node : sources.get(2);
      if (term.op() == Op.INTEGRAL) {
        // An inner integral has a kink or a ramp where its integrand has a feature at a limit.
        Term variable = terms.variable(term.index());
        term.arguments().stream()
            .map(limit -> Registers.replace(terms, term.body(), variable, limit))
            .filter(Registers::moves)
            .forEach(atLimit -> sources.add(add(atLimit)));
      }
      node.sources = sources.toArray(new Node[0]);
      nodes.put(term, node);
      order.add(node);
    }
    return nodeOf(top);
  }

  private Node nodeOf(Term term) {
    if (term.isFixed() && !nodes.containsKey(term)) {
      Node fixed = new Node(term);
      fixed.setPoint(reader.fixed.value(term));
      nodes.put(term, fixed);
    }
    return requireNonNull(nodes.get(term));
  }

  private double valueOf(Node node) {
    return switch (node.op) {
      case TIME -> now;
      case STATE -> registers[node.term.index()];
      case PAST_AT -> reader.value(node.term.index(), node.a.value);
      case INTEGRAL -> reader.integral(node.term, node.a.value, node.b.value, now, registers);
      default -> node.term.apply(node.a.value, node.b.value, node.c.value);
    };
  }

  private double valueAt(Node node, double share) {
    evaluateArguments(node, share);
    return valueOf(node);
  }

  private void visit(Node node) {
    node.shape = Shape.SMOOTH;
    if (node.op == Op.CHOOSE && node.a.bounds.isPoint()) {
      node.inherit(node.a.bounds.contains(0) ? node.c : node.b);
    } else {
      for (Node source : node.sources) {
        node.inherit(source);
      }
    }
    switch (node.op) {
      case TIME -> node.bounds.set(now);
      case STATE -> register(node);
      case PAST_AT, TABLE, INTEGRAL -> reading(node);
      default -> operation(node);
    }
    Bounds bounds = node.bounds;
    if (node.shape != Shape.SMOOTH
        && (bounds.isPoint() || bounds.high() - bounds.low() < FLAT * Math.abs(bounds.low()))) {
      node.shape = Shape.SMOOTH;
    }
  }

  private void register(Node node) {
    switch (node.term.index()) {
      case Registers.TIME -> node.bounds.set(span.time(margin), span.time(1 - margin));
      case Registers.AGE -> node.bounds.set(span.age(1 - margin), span.age(margin));
      default -> node.bounds.set(registers[node.term.index()]);
    }
  }

  private void operation(Node node) {
    Bounds a = node.a.bounds;
    Bounds b = node.b.bounds;
    node.bounds.apply(node.op, a, b, node.c.bounds);
    if (node.op == Op.MULTIPLY && !node.bounds.isPoint() && (node.a.isZero() || node.b.isZero())) {
      node.bounds.set(0);
    }
    if (node.shape != Shape.SMOOTH || node.bounds.isPoint()) {
      return;
    }
    switch (node.op) {
      case LESS, AT_MOST -> flip(node, true, 1);
      case ABS -> flip(node, a.low() < 0 && a.high() > 0, 0);
      case MIN, MAX -> flip(node, a.low() < b.high() && b.low() < a.high(), 1);
      case FLOOR -> wholeNumbers(node, a);
      case MOD -> {
        turns.apply(Op.DIVIDE, a, b, b);
        wholeNumbers(node, turns);
      }
      default -> node.shape = node.sweep(margin);
    }
  }

  private void wholeNumbers(Node node, Bounds range) {
    double highest = Math.floor(range.high());
    if (range.low() >= highest - 1) {
      flip(node, range.low() < highest, highest);
    } else {
      node.shape = Shape.ROUGH;
    }
  }

  private void flip(Node node, boolean possible, double threshold) {
    if (possible) {
      crossing.find(node, threshold);
      if (node.shape == Shape.SMOOTH && node.op.jumps() && node.op != Op.MOD) {
        node.bounds.set(valueAt(node, 0.5));
      }
    }
  }

  private void reading(Node node) {
    double from = node.a.bounds.low();
    double to = node.a.bounds.high();
    node.bounds.setAnything();
    if (node.shape != Shape.SMOOTH) {
      return;
    }
    if (node.op == Op.INTEGRAL) {
      double middle = valueAt(node, 0.5);
      Extremes.follow(valueAt(node, margin), middle, valueAt(node, 1 - margin), node.bounds);
    } else if (node.a.bounds.isPoint()) {
      node.a.value = from;
      node.bounds.set(valueOf(node));
    } else if (Double.isInfinite(to - from)) {
      node.shape = Shape.ROUGH;
    } else {
      read(node, from, to);
    }
  }

  /** Surveys a state or a table whose time stays between two others. */
  private void read(Node node, double from, double to) {
    double knot = nextKnot(node, from);
    if (knot > to) {
      readPiece(node, from, to);
    } else if (nextKnot(node, knot) < to) {
      node.shape = Shape.CROWDED;
      if (node.op == Op.PAST_AT && from >= solution.start() && to < reader.settledUntil()) {
        reader.extremes(node.term.index()).inRun(node.bounds);
      }
    } else {
      crossing.find(node, knot);
      if (node.shape == Shape.SMOOTH) {
        boolean after = crossing.side > 0;
        readPiece(node, after ? knot : from, after ? to : Math.nextDown(knot));
      }
    }
  }

  private double nextKnot(Node node, double time) {
    if (node.op == Op.TABLE) {
      return node.term.curve().nextKnot(time);
    }
    if (time < solution.start()) {
      return solution.start();
    }
    int next = solution.stepAt(time) + 1;
    return next > solution.stepCount() ? Double.POSITIVE_INFINITY : solution.stepStart(next);
  }

  private void readPiece(Node node, double from, double to) {
    if (node.op == Op.TABLE) {
      node.term.curve().enclose(from, to, node.bounds);
    } else if (from < solution.start()) {
      readHistory(node, from, to);
    } else {
      reader.extremes(node.term.index()).inStep(from, to, node.bounds);
    }
  }

  private void readHistory(Node node, double from, double to) {
    int state = node.term.index();
    historySpan.set(from, to, -from, -to);
    if (historySpan.isGrain()) {
      node.bounds.set(solution.value(state, from));
      return;
    }
    Survey history = historyOf(state);
    node.shape = history.cover(historySpan, to);
    node.bounds.set(history.bounds().low(), history.bounds().high());
    if (node.shape == Shape.BROKEN) {
      crossing.find(node, historySpan.time(history.cut()));
    }
  }

  private Survey historyOf(int state) {
    Survey history = histories[state];
    if (history == null) {
      Term term = reader.equations.states().get(state).history();
      Term inTime = Registers.replace(terms, term, terms.time(), terms.state(Registers.TIME));
      history = new Survey(inTime, reader, new double[Registers.FIRST_PRESENT]);
      histories[state] = history;
    }
    return history;
  }
}
