package org.popdyn.engine.language.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Terms compiled over lanes: a state is a register, which is an array with an element for each of
 * many points. Every lane gets the bits that a {@link Kernel} would give. The terms have no
 * parameters and no past. Immutable, and safe to share between threads.
 */
public final class LaneKernel {
  private final List<Loop> loops = new ArrayList<>();
  private final List<int[]> places = new ArrayList<>();

  /** The terms that are the same in all lanes. They are computed once a call. */
  private final Map<Term, Integer> shared = new LinkedHashMap<>();

  private final Map<Term, Integer> homes = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private final Formula sharedCode;
  private final boolean timed;
  private int registers;

  /** The results are not copied into place: arrays change registers, from these to those. */
  private final int[] sources;

  private final int[] targets;

  /**
   * Compiles code that replaces the first registers by these results, all at once.
   *
   * @param inputs how many registers hold something. Those after them are working memory.
   */
  public LaneKernel(List<Term> results, int inputs) {
    registers = inputs;
    List<LoopBody> bodies = LoopBody.of(results);
    Map<Term, LoopBody> lastReaders = new HashMap<>();
    bodies.forEach(body -> body.loaded.forEach(term -> lastReaders.put(term, body)));
    results.forEach(lastReaders::remove);
    for (LoopBody body : bodies) {
      int[] own = add(body);
      int place = body.loaded.size();
      for (Term term : body.stored) {
        homes.put(term, own[place++]);
      }
      for (Term term : body.loaded) {
        if (term.op() != Op.STATE && body.equals(lastReaders.get(term))) {
          free.push(home(term));
        }
      }
    }
    Map<Integer, Integer> moves = moves(results);
    targets = moves.keySet().stream().mapToInt(Integer::intValue).toArray();
    sources = moves.values().stream().mapToInt(Integer::intValue).toArray();
    sharedCode = new Kernel(List.copyOf(shared.keySet())).bind(new double[0]);
    timed = shared.keySet().stream().anyMatch(Term::usesTime);
  }

  private int home(Term term) {
    return term.op() == Op.STATE ? term.index() : requireNonNull(homes.get(term));
  }

  private int[] add(LoopBody body) {
    IntStream.Builder all = IntStream.builder();
    body.loaded.forEach(term -> all.add(home(term)));
    body.stored.forEach(term -> all.add(free.isEmpty() ? registers++ : free.pop()));
    body.shared.forEach(term -> all.add(shared.computeIfAbsent(term, key -> shared.size())));
    loops.add(LoopWriter.write(body));
    places.add(all.build().toArray());
    return places.get(places.size() - 1);
  }

  /** The register from which each takes its array. An array that two would have is copied. */
  private Map<Integer, Integer> moves(List<Term> results) {
    IntPredicate stays =
        i ->
            i >= results.size() || (results.get(i).op() == Op.STATE && results.get(i).index() == i);
    Map<Integer, Integer> moves = new LinkedHashMap<>();
    Set<Integer> taken = new LinkedHashSet<>();
    for (int target = 0; target < results.size(); target++) {
      Term result = results.get(target);
      if (!stays.test(target)) {
        boolean kept =
            !result.usesState() || (result.op() == Op.STATE && stays.test(result.index()));
        int source = kept ? -1 : home(result);
        if (kept || taken.contains(source)) {
          int[] copy = add(LoopBody.copying(result));
          source = copy[result.usesState() ? 1 : 0];
        }
        taken.add(source);
        moves.put(target, source);
      }
    }
    Deque<Integer> spare = new ArrayDeque<>(moves.keySet());
    spare.removeIf(taken::contains);
    taken.removeAll(moves.keySet());
    taken.forEach(emptied -> moves.put(emptied, spare.pop()));
    return moves;
  }

  /** How many registers a call needs, all of one length. */
  public int registers() {
    return registers;
  }

  /** The code with working memory for one thread. */
  public Runner runner() {
    return new Runner();
  }

  /** Runs the kernel. It allocates nothing. */
  public final class Runner {
    private final Loop[] code = loops.toArray(new Loop[0]);
    private final int[][] operands = places.toArray(new int[0][]);
    private final Formula formula = sharedCode.copy();
    private final double[] numbers = new double[shared.size()];
    private final double[][] moving = new double[sources.length][];

    private Runner() {
      formula.evaluate(Double.NaN, numbers, Past.NONE, numbers);
    }

    /** Afterwards a register may hold another array. */
    public void run(double time, double[][] arrays, int lanes) {
      if (timed) {
        formula.evaluate(time, numbers, Past.NONE, numbers);
      }
      for (int i = 0; i < code.length; i++) {
        code[i].run(arrays, numbers, operands[i], lanes);
      }
      for (int i = 0; i < moving.length; i++) {
        moving[i] = arrays[sources[i]];
      }
      for (int i = 0; i < moving.length; i++) {
        arrays[targets[i]] = moving[i];
      }
    }
  }
}
