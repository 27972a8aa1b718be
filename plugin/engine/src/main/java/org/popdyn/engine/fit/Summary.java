package org.popdyn.engine.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.popdyn.engine.fit.data.Errors;

/**
 * How well a model fits. A number that has no meaning for the fit is NaN.
 *
 * @param sse the weighted sum of the squared residuals, on the scale of the errors
 * @param deviance that of counts
 * @param parameters the number of estimates that the data fix, without the scatter
 * @param scatter for each class of observations, their standard deviation or the size k
 * @param jacobian what the log likelihood gains if it is taken of the data as they were given
 * @param explained the share of the variance round each variable's mean that the model explains
 * @param autocorrelation that of each residual with the next
 */
public record Summary(
    double sse,
    double deviance,
    int observations,
    int parameters,
    int nuisances,
    List<Double> scatter,
    double logLikelihood,
    double jacobian,
    double explained,
    double autocorrelation) {

  static Summary of(Optimum optimum, List<Residual> residuals) {
    Likelihood likelihood = optimum.problem.likelihood;
    Errors errors = likelihood.errors;
    double[] scatter = optimum.point.score().scatter();
    double sse = 0;
    double deviance = 0;
    double jacobian = 0;
    for (int i = 0; i < residuals.size(); i++) {
      Residual each = residuals.get(i);
      sse += likelihood.weightOf(i) * each.residual() * each.residual();
      deviance +=
          errors.ofCounts()
              ? likelihood.weightOf(i)
                  * likelihood.deviance(i, each.fitted(), scatter[likelihood.classOf(i)])
              : Double.NaN;
      jacobian += Math.log(errors.slope(each.observation().value()));
    }
    return new Summary(
        sse,
        deviance,
        residuals.size(),
        optimum.rank,
        likelihood.nuisances(),
        DoubleStream.of(scatter)
            .map(each -> errors.ofCounts() ? sizeOf(each) : Math.sqrt(each * optimum.inflation()))
            .boxed()
            .toList(),
        optimum.freedom() > 0 || errors.ofCounts()
            ? likelihood.logLikelihood(optimum.point.score())
            : Double.NaN,
        Double.isFinite(jacobian) ? jacobian : Double.NaN,
        explained(sse, likelihood),
        autocorrelation(residuals));
  }

  private static double sizeOf(double dispersion) {
    return dispersion > 10 * Likelihood.LEAST_DISPERSION ? 1 / dispersion : Double.NaN;
  }

  private static double explained(double sse, Likelihood likelihood) {
    double total = 0;
    for (List<Integer> own :
        IntStream.range(0, likelihood.targets.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> likelihood.observations.get(i).variable()))
            .values()) {
      double weight = own.stream().mapToDouble(likelihood::weightOf).sum();
      double mean =
          own.stream().mapToDouble(i -> likelihood.weightOf(i) * likelihood.targets[i]).sum()
              / weight;
      total +=
          own.stream()
              .mapToDouble(i -> likelihood.weightOf(i) * Math.pow(likelihood.targets[i] - mean, 2))
              .sum();
    }
    return total > 0 ? 1 - sse / total : Double.NaN;
  }

  /** Replicates at one time count by their sum, scaled to the scatter of one. */
  private static double autocorrelation(List<Residual> residuals) {
    Map<List<Object>, Map<Double, List<Double>>> series = new LinkedHashMap<>();
    for (Residual each : residuals) {
      series
          .computeIfAbsent(
              List.of(each.group(), each.observation().variable()), unused -> new LinkedHashMap<>())
          .computeIfAbsent(each.observation().time(), unused -> new ArrayList<>())
          .add(each.standardised());
    }
    double products = 0;
    double squares = 0;
    for (Map<Double, List<Double>> one : series.values()) {
      double previous = 0;
      for (List<Double> replicates : one.values()) {
        double value =
            replicates.stream().mapToDouble(Double::doubleValue).sum()
                / Math.sqrt(replicates.size());
        products += previous * value;
        squares += value * value;
        previous = value;
      }
    }
    return products / squares;
  }

  public int freedom() {
    return observations - parameters;
  }

  public double aic() {
    return 2 * (parameters + nuisances - logLikelihood);
  }

  /** AIC with the correction for small samples. */
  public double aicc() {
    double count = parameters + nuisances;
    return observations > count + 1
        ? aic() + 2 * count * (count + 1) / (observations - count - 1)
        : Double.NaN;
  }

  public double bic() {
    return (parameters + nuisances) * Math.log(observations) - 2 * logLikelihood;
  }

  /** AIC of the data as they were given, by which scales can be compared. */
  public double aicOfData() {
    return aic() - 2 * jacobian;
  }
}
