package org.popdyn.engine.viability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.Names;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.matrix.Projection;
import org.popdyn.engine.model.EquationMember;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.parallel.Parallel;
import org.popdyn.engine.trajectory.Events;
import org.popdyn.engine.viability.chance.Fortune;
import org.popdyn.engine.viability.chance.Randomness;
import org.popdyn.engine.viability.tally.Tally;

/** A stochastic projection that has been checked, and can be run whole or in shards. */
public final class Viability {
  /** The most censuses of all scenarios together. */
  public static final int MOST_CENSUSES = 1_000_000;

  /** What a caller needs. Each leaves the others' numbers as they are. */
  public enum Want {
    RISK,
    GROWTH,
    /** The growth, and its elasticities to the cells. */
    ELASTICITIES,
    /** The growth, and its elasticities to the parameters. */
    PARAMETERS
  }

  private final Design design;
  private final Randomness randomness;
  private final List<Subject> subjects = new ArrayList<>();
  private final List<GrowthPlan> plans = new ArrayList<>();
  private final double[] counts;
  private final int baseline;

  /**
   * Checks the model against what is to be drawn.
   *
   * @param model members that can be used and have the same stages, and are all text or all
   *     numeric. Text is needed for demographic noise. The first gives the start.
   * @param baseline the place of the scenario with which the others are compared
   */
  public Viability(
      Model model,
      Randomness randomness,
      List<Scenario> scenarios,
      int baseline,
      Design design,
      Monitor monitor) {
    this.design = design;
    this.randomness = randomness;
    this.baseline = baseline;
    if ((design.steps() + 1.0) * scenarios.size() > MOST_CENSUSES) {
      throw new BadInputException(
          "The scenarios together have more than a million censuses, which is the limit. Take fewer steps.");
    }
    Monitor once = new OneOfAKind(monitor);
    Member first = model.members().get(0);
    counts = first instanceof MatrixMember matrix ? Projection.counts(matrix, once) : new double[0];
    Model started =
        model.map(
            member ->
                member.equals(first) && member instanceof EquationMember text
                    ? Projection.started(text, once)
                    : member);
    // Faults that all scenarios share are not laid at the door of the first.
    new Subject(started, Scenario.PLAIN, randomness, design, List.of(), once);
    List<Map<String, Double>> estimates =
        randomness.uncertain() ? Estimates.usable(started, scenarios, once) : List.of();
    for (Scenario scenario : scenarios) {
      Subject subject =
          within(
              scenario, () -> new Subject(started, scenario, randomness, design, estimates, once));
      List<Equations> drawn =
          within(scenario, () -> new DrawnText(subject, subject.timeline).members());
      subjects.add(subject);
      plans.add(new GrowthPlan(subject, drawn, counts, once));
    }
    IdleChance.warn(subjects, once);
  }

  static <T> T within(Scenario scenario, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(scenario.about(String.valueOf(e.getMessage())));
    }
  }

  /** The time after so many steps. */
  public double time(int steps) {
    return subjects.get(0).timeline.time(steps);
  }

  public GrowthPlan growthPlan(int scenario) {
    return plans.get(scenario);
  }

  public Tuljapurkar approximation(int scenario, Monitor monitor) {
    return plans.get(scenario).way() == GrowthPlan.Way.MATRICES
        ? Tuljapurkar.of(subjects.get(scenario), monitor)
        : Tuljapurkar.none("");
  }

  /** A tally for each scenario, without any run. */
  public List<Tally> emptyTallies() {
    return plans.stream()
        .map(plan -> new Tally(design.steps(), plan.cells().size(), plan.parameters().size()))
        .toList();
  }

  /** Makes the runs of a shard, and gives a tally for each scenario. */
  public List<Tally> run(Shard shard, Set<Want> wanted, int threads, Monitor monitor) {
    int runs = wanted.contains(Want.RISK) ? shard.size(design.runs()) : 0;
    boolean grows = !Set.of(Want.RISK).containsAll(wanted);
    int all = grows ? growthRuns() : 0;
    List<Worker> workers =
        Parallel.gather(
            runs + shard.size(all),
            threads,
            new OneOfAKind(monitor),
            Worker::new,
            (worker, index, own) -> {
              if (index < runs) {
                worker.project(shard.first(design.runs()) + index, grows, own);
              } else {
                worker.grow(shard.first(all) + index - runs, wanted, own);
              }
            });
    workers.forEach(worker -> worker.tallies.forEach(Tally::flush));
    List<Tally> tallies = workers.get(0).tallies;
    for (Worker other : workers.subList(1, workers.size())) {
      for (int i = 0; i < tallies.size(); i++) {
        monitor.progress(1);
        tallies.get(i).add(other.tallies.get(i));
      }
    }
    return tallies;
  }

  /** By default they have as many steps as the other runs, within bounds on noise and on work. */
  private int growthRuns() {
    int cells = plans.stream().mapToInt(plan -> plan.cells().size()).max().orElse(0);
    if (plans.stream().noneMatch(plan -> plan.way() == GrowthPlan.Way.MATRICES)) {
      return 0;
    }
    double alike = (double) design.runs() * design.steps() / GrowthRunner.MEASURED;
    double affordable = Math.max(10, Math.min(10_000, 1e6 / Math.max(1, cells)));
    return design.growthRuns().orElse((int) Math.min(Math.max(100, Math.ceil(alike)), affordable));
  }

  /** Each of these is repeated for every parameter, so a large model gets fewer. */
  private static int nudgedRuns(GrowthPlan plan) {
    return (int) Math.min(50, 2e5 / plan.parameters().size() / plan.cells().size());
  }

  /** The code, scratch space and tallies of one thread. */
  private final class Worker implements Monitor {
    private final List<Tally> tallies = emptyTallies();
    private final Map<Integer, GrowthRunner> growers = new HashMap<>();
    private final Map<Integer, Runner> withoutIndividuals = new HashMap<>();
    private final List<Runner> runners = subjects.stream().map(this::runner).toList();
    private final Trace trace = new Trace(design.steps());
    private final Fortune fortune = fortune(subjects.get(0).timeline);
    private final Timeline longTimeline = longTimeline();
    private final Fortune longFortune = fortune(longTimeline);
    private final Monitor firstOfEach = new OneOfAKind(new Passing());

    /** What is being worked on. */
    private @Nullable Monitor task;

    private int run;
    private int scenario;
    private int done;

    private Runner runner(Subject subject) {
      if (subject.equations.isEmpty()) {
        return new MatrixRunner(subject, counts);
      }
      return subject.timeline.inSteps
          ? new StepRunner(subject, randomness.demographic())
          : new FlowRunner(subject);
    }

    private Fortune fortune(Timeline timeline) {
      // The last stride of a run may reach beyond its end.
      int steps = timeline.steps() + MatrixCode.LONGEST_STRIDE - 1;
      return new Fortune(randomness, design.seed(), steps, timeline.years());
    }

    private Timeline longTimeline() {
      List<GrowthPlan> own =
          plans.stream().filter(plan -> plan.way() == GrowthPlan.Way.MATRICES).toList();
      boolean irreducible = own.stream().allMatch(plan -> plan.mean().isIrreducible());
      return subjects
          .get(0)
          .timeline
          .ofLength(own.isEmpty() ? 1 : GrowthRunner.length(irreducible));
    }

    void project(int index, boolean grows, Monitor own) {
      task = own;
      run = index;
      fortune.draw(index);
      int baselineFall = 0;
      for (done = 0; done < subjects.size(); done++) {
        scenario = (baseline + done) % subjects.size();
        fill(runners.get(scenario));
        int fall = trace.fall(design.threshold());
        baselineFall = done == 0 ? fall : baselineFall;
        tallies.get(scenario).add(trace.abundances, fall, baselineFall);
        if (grows && plans.get(scenario).way() == GrowthPlan.Way.RUNS) {
          measure();
        }
      }
    }

    private void measure() {
      if (randomness.demographic()) {
        fill(
            withoutIndividuals.computeIfAbsent(
                scenario, i -> new StepRunner(subjects.get(i), false)));
      }
      GrowthWindow window = plans.get(scenario).window();
      tallies.get(scenario).growth().add(window.growth(trace));
      tallies.get(scenario).drift().add(window.drift(trace));
    }

    private void fill(Runner runner) {
      trace.begin();
      try {
        runner.run(fortune, trace, this);
      } catch (BadInputException e) {
        String message = String.valueOf(e.getMessage());
        throw new BadInputException(place() + message + advice(message));
      } catch (RunFailedException e) {
        throw new RunFailedException(place() + e.getMessage());
      }
    }

    private String advice(String message) {
      if (!message.contains(Events.BROKEN) || subjects.get(scenario).varied().isEmpty()) {
        return "";
      }
      return (message.endsWith(".") ? "" : ".")
          + " If a catastrophe or a draw has taken a parameter there, keep it within that range: multiply by a small number such as 1e-6 in place of 0, or draw from a beta or lognormal distribution.";
    }

    void grow(int index, Set<Want> wanted, Monitor own) {
      longFortune.draw(-1L - index);
      for (int i = 0; i < subjects.size(); i++) {
        GrowthPlan plan = plans.get(i);
        if (plan.way() == GrowthPlan.Way.MATRICES) {
          Subject subject = subjects.get(i);
          GrowthRunner runner =
              growers.computeIfAbsent(i, unused -> new GrowthRunner(subject, plan, longTimeline));
          double growth =
              runner.run(longFortune, tallies.get(i), wanted.contains(Want.ELASTICITIES), own);
          if (wanted.contains(Want.PARAMETERS) && index < nudgedRuns(plan)) {
            runner.nudge(longFortune, growth, tallies.get(i), own);
          }
        }
      }
    }

    private String place() {
      String name = subjects.get(scenario).scenario.name();
      return "In run " + (run + 1) + (name.isEmpty() ? "" : " of " + Names.quote(name)) + ": ";
    }

    @Override
    public void progress(double fraction) {
      requireNonNull(task).progress((done + fraction) / subjects.size());
    }

    @Override
    public void warn(String message) {
      firstOfEach.warn(message);
    }

    private final class Passing implements Monitor {
      @Override
      public void progress(double fraction) {
        Worker.this.progress(fraction);
      }

      @Override
      public void warn(String message) {
        requireNonNull(task).warn(place() + message);
      }
    }
  }
}
