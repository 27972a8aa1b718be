package org.popdyn.engine.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Monitor;
import org.popdyn.engine.demography.Analysis;
import org.popdyn.engine.demography.Doubts;
import org.popdyn.engine.demography.LifeCycle;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.demography.Perturbation;
import org.popdyn.engine.demography.Point;
import org.popdyn.engine.demography.Transitions;
import org.popdyn.engine.language.Variants;

/** Lambda, its logarithm or R0 of a model with stages, as Matrix Analysis gives them. */
public record StageGrowth(Variants variants, Vital vital, Point point) implements Measure {
  @Override
  public double value(Map<String, Double> values, Monitor monitor) {
    return of(analysis(values, monitor));
  }

  @Override
  public Map<String, Double> slopes(List<String> parameters, Monitor monitor) {
    Map<String, Double> slopes = new HashMap<>();
    if (vital != Vital.R0) {
      Analysis analysis = analysis(Map.of(), monitor);
      double unit = vital == Vital.RATE ? analysis.growth().lambda() : 1;
      new Perturbation(analysis.cycle(), analysis.growth())
          .byParameter()
          .forEach((name, slope) -> slopes.put(name, slope / unit));
      slopes.values().removeIf(slope -> !Double.isFinite(slope));
    }
    return slopes;
  }

  private Analysis analysis(Map<String, Double> values, Monitor monitor) {
    LifeCycle cycle = LifeCycles.of(variants.with(values), point);
    String problem = cycle.problem();
    if (problem != null) {
      throw new BadInputException(problem);
    }
    cycle.basis().warnings().forEach(monitor::warn);
    for (Transitions season : cycle.seasons()) {
      Doubts.excess(cycle.stages(), season.survival(), season.name())
          .ifPresent(found -> monitor.warn(found + Doubts.advice(false)));
    }
    return new Analysis(cycle, () -> monitor.progress(0));
  }

  private double of(Analysis analysis) {
    return switch (vital) {
      case LAMBDA -> analysis.growth().lambda();
      case RATE -> vital.ofRate(Math.log(analysis.growth().lambda()));
      case R0 -> vital.require(analysis.generations().netReproductiveRate());
    };
  }
}
