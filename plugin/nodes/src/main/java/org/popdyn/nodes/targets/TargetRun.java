package org.popdyn.nodes.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.engine.RunFailedException;
import org.popdyn.engine.measure.Measure;
import org.popdyn.engine.measure.Quiet;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.engine.targets.Aim;
import org.popdyn.engine.targets.Redraws;
import org.popdyn.engine.targets.Scan;
import org.popdyn.engine.targets.Side;
import org.popdyn.engine.targets.Solution;
import org.popdyn.engine.targets.Trial;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Threads;
import org.popdyn.nodes.cells.CellParameters;
import org.popdyn.nodes.measure.Measured;
import org.popdyn.nodes.measure.Question;
import org.popdyn.nodes.measure.Topic;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.RowSink;

/** One run of Solve for Target. */
final class TargetRun {
  /** How often a range without a solution is made wider. */
  private static final int WIDENINGS = 5;

  /**
   * Among more solutions than these, only the chosen one gets an interval, and others are likely.
   */
  private static final int FEW = 4;

  /** The share of the work that the search is taken to be, if there are draws. */
  private static final double SEARCH = 0.1;

  private final Settings settings;
  private final Execution execution;
  private final Question question;
  private final String parameter;
  private final double own;
  private final @Nullable Uncertainty fit;
  private final Aim aim;
  private final Account account;
  private final int threads;
  private final NavigableMap<Double, Trial> tried = new TreeMap<>();
  private SearchRange range;

  TargetRun(Settings settings, Execution execution) {
    this.settings = settings;
    this.execution = execution;
    TargetSettings.checkRange(settings);
    String named = settings.get(TargetSettings.PARAMETER);
    boolean listsRates = named.isEmpty() && CellParameters.isNumeric(execution.model(Port.MODEL));
    question =
        new Question(settings, execution, named.isEmpty() ? List.of() : List.of(named), listsRates);
    parameter = TargetSettings.parameter(settings, question.parameters().keySet());
    own = BadSettingException.blame(TargetSettings.PARAMETER, () -> question.valueOf(parameter));
    if (question.isWhole(parameter)) {
      throw new BadSettingException(
          TargetSettings.PARAMETER,
          "The model takes only whole numbers for "
              + Names.quote(parameter)
              + ", so it cannot be tuned to a target. Run the model with each of them.");
    }
    double target = TargetSettings.target(settings, question.model().kind());
    fit = settings.get(TargetSettings.DRAWS) == 0 ? null : question.model().uncertainty();
    List<String> varied = new ArrayList<>(fit == null ? List.of() : fit.parameters());
    varied.add(parameter);
    Measured measured = question.measured(varied, false);
    aim = new Aim(measured.measure(), parameter, target, Map.of());
    account = new Account(measured.label(), aim);
    threads = Threads.of(settings, execution);
    range = SearchRange.first(settings, question, parameter);
  }

  void run() {
    List<Solution> solutions = search();
    List<Trial> trials = List.copyOf(tried.values());
    RowSink rows = execution.openTable(TargetTables.SOLUTIONS, TargetTables.SOLUTIONS_SPEC);
    RowSink draws = execution.openTable(TargetTables.DRAWS, TargetTables.DRAWS_SPEC);
    TargetTables.writeCurve(trials, aim.target(), execution);
    execution.publish("solutions", solutions.size());
    if (solutions.isEmpty()) {
      giveUp(trials);
      return;
    }
    Solution chosen = choose(solutions);
    warn(solutions, chosen, trials);
    for (int i = 0; i < solutions.size(); i++) {
      Solution each = solutions.get(i);
      boolean isChosen = each.equals(chosen);
      Margin margin =
          isChosen || solutions.size() <= FEW ? margin(solutions, i) : Margin.none(null);
      TargetTables.writeSolution(each, isChosen, own, margin, account, rows);
      if (isChosen) {
        TargetTables.writeDraws(margin.draws(), draws);
        Optional.ofNullable(margin.problem()).ifPresent(execution::warn);
      }
    }
    double value = chosen.at().x();
    execution.publish("solution", value);
    execution.setModel(
        Port.MODEL,
        question.model().map(member -> member.withParameters(Map.of(parameter, value))));
  }

  /** The range is made wider while that brings the quantity nearer to the target. */
  private List<Solution> search() {
    double share = fit == null ? 1 : SEARCH;
    for (int round = 0; ; round++) {
      Scan scan =
          new Scan(
              aim,
              range.from(),
              range.to(),
              settings.get(TargetSettings.POINTS),
              threads,
              new Quiet(execution, round == 0 ? 0 : share, share));
      List<Trial> trials = scan.trials();
      trials.forEach(trial -> tried.put(trial.x(), trial));
      SearchRange wider = range.wider(settings, question, parameter);
      boolean hopeful =
          (wider.to() > range.to()
                  && nears(trials.get(trials.size() / 2), trials.get(trials.size() - 1)))
              || (wider.from() < range.from()
                  && nears(trials.get(trials.size() / 2), trials.get(0)));
      if (!scan.solutions().isEmpty() || !hopeful || round == WIDENINGS) {
        return scan.solutions().stream().map(this::safe).toList();
      }
      range = wider;
    }
  }

  /** A least value that is still the one at the start may yet fall under a larger harvest. */
  private boolean nears(Trial inner, Trial end) {
    double before = Math.abs(inner.value() - aim.target());
    double after = Math.abs(end.value() - aim.target());
    boolean flat =
        after == before
            && question.topic().isExtreme()
            && (own == 0 || TargetSettings.isAction(parameter));
    return !end.reading().failed() && (flat || !(after >= before - 1e-9 * Math.abs(end.value())));
  }

  /** A least value stays above its threshold, and a greatest one below. */
  private Solution safe(Solution solution) {
    Topic topic = question.topic();
    return topic.isExtreme()
        ? solution.keeping(topic == Topic.MINIMUM ? Side.ABOVE : Side.BELOW)
        : solution;
  }

  private void giveUp(List<Trial> trials) {
    // What the model leaves out, such as a pulsed harvest from lambda, is often the reason.
    review(Map.of(), "");
    String absence = account.absence(trials);
    if (settings.get(TargetSettings.UNSOLVED).equals(TargetSettings.STOP)) {
      throw new RunFailedException(absence);
    }
    execution.warn(absence + " The model is passed on unchanged.");
    execution.setModel(Port.MODEL, question.model());
  }

  /** A jump answers how far a threshold holds. For other quantities a true solution comes first. */
  private Solution choose(List<Solution> solutions) {
    String rule = settings.get(TargetSettings.CHOOSE);
    Comparator<Solution> truth =
        Comparator.comparing(
            each -> each.kind() == Solution.Kind.JUMP && !question.topic().isExtreme());
    return Collections.min(
        solutions,
        truth.thenComparingDouble(
            each ->
                switch (rule) {
                  case TargetSettings.SMALLEST -> each.at().x();
                  case TargetSettings.LARGEST -> -each.at().x();
                  default -> Math.abs(each.at().x() - own);
                }));
  }

  private void warn(List<Solution> solutions, Solution chosen, List<Trial> trials) {
    if (solutions.size() > 1) {
      execution.warn(
          "There are %s solutions%s. The model gets %s = %s (choose)."
              .formatted(
                  solutions.size(),
                  solutions.size() > FEW ? ", and a finer search may find more (points)" : "",
                  parameter,
                  Numbers.brief(chosen.at().x())));
    }
    if (chosen.kind() != Solution.Kind.CROSSING) {
      execution.warn(account.summary(chosen));
    }
    String failures = account.failures(trials);
    if (!failures.isEmpty()) {
      execution.warn(failures);
    }
    review(aim.values(chosen.at().x()), "At the solution: ");
  }

  private void review(Map<String, Double> values, String prefix) {
    Quiet quiet = Quiet.at(execution, fit == null ? 1 : SEARCH);
    Measure closely = aim.measure()::reviewed;
    closely.at(values, quiet);
    quiet.warnings().forEach(warning -> execution.warn(prefix + warning));
  }

  /** A draw's search stops halfway to the next solution of the same direction, two places on. */
  private Margin margin(List<Solution> solutions, int place) {
    Solution known = solutions.get(place);
    if (fit == null) {
      return Margin.none(null);
    }
    if (known.kind() == Solution.Kind.TOUCH) {
      return Margin.none(
          "The quantity only touches the target, so a draw has two solutions or none, and there is no interval.");
    }
    double x = known.at().x();
    SearchRange wider = range.wider(settings, question, parameter);
    double from = place < 2 ? wider.from() : (solutions.get(place - 2).at().x() + x) / 2;
    double to =
        place + 2 >= solutions.size() ? wider.to() : (solutions.get(place + 2).at().x() + x) / 2;
    double each = solutions.size() <= FEW ? (1 - SEARCH) / solutions.size() : 1 - SEARCH;
    double begin = SEARCH + (solutions.size() <= FEW ? place * each : 0);
    List<Redraws.Draw> draws =
        new Redraws(aim, known, from, to)
            .of(
                fit,
                Math.min(fit.draws().size(), settings.get(TargetSettings.DRAWS)),
                threads,
                new Quiet(execution, begin, Math.min(1, begin + each)));
    return Margin.of(draws, fit, parameter, own, settings.get(TargetSettings.CONFIDENCE));
  }
}
