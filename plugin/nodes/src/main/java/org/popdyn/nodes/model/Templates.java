package org.popdyn.nodes.model;

import java.util.List;
import org.popdyn.nodes.setting.ModelText.Template;

/** Small complete models that the editor offers, one for each way of writing a model. */
final class Templates {
  static final String LOGISTIC =
      """
      # Logistic growth towards a carrying capacity K.
      param r = 0.3, K = 1000
      N' = r * N * (1 - N / K)
      init N = 20
      """;

  private static final List<Template> ALL =
      List.of(
          new Template("Logistic growth", LOGISTIC),
          new Template(
              "Delayed crowding (Hutchinson)",
              """
            # Crowding takes tau time units to act. The population cycles once r * tau exceeds pi / 2.
            param r = 0.8, K = 100, tau = 2.2
            N' = r * N * (1 - N(t - tau) / K)
            init N = 20
            """),
          new Template(
              "Blowflies (Nicholson)",
              """
            # Eggs laid tau days ago emerge as adults now. Laying peaks when there are N0 adults.
            param P = 8, N0 = 600, delta = 0.16, tau = 15
            let laying = P * N * exp(-N / N0)
            N' = laying(t - tau) - delta * N
            init N = 500
            """),
          new Template(
              "Predator and prey (Lotka-Volterra)",
              """
            param growth = 0.5, attack = 0.02, conversion = 0.02, death = 0.9
            prey' = prey * (growth - attack * predator)
            predator' = predator * (conversion * prey - death)
            init prey = 30, predator = 4
            output prey_per_predator = prey / predator
            """),
          new Template(
              "Hunting season",
              """
            # Hunting is open for the first quarter of each year.
            param r = 0.3, K = 1000, effort = 0.8
            start 2000
            let hunting = if(mod(t, 1) < 0.25, effort, 0)
            N' = r * N * (1 - N / K) - hunting * N
            init N = 900
            """),
          new Template(
              "Floods, culls and releases (events)",
              """
            # An event changes the population at once: at given times, at intervals, or when a test turns true.
            param r = 0.3, K = 1000, released = 20, ceiling = 900
            start 2000
            N' = r * N * (1 - N / K)
            init N = 200
            at 2012, 2047: N = N / 2
            every 5 from 2005 to 2025: N = N + released
            when N > ceiling: N = 0.7 * N
            """),
          new Template(
              "Rainfall from a table (input)",
              """
            # Attach a table of dates and rain with Set Parameters. Last year's rain decides this year's capacity.
            param r = 0.5, per_mm = 2
            calendar years
            start 2010-01-01
            input rain
            N' = r * N * (1 - N / (per_mm * rain(t - 1)))
            init N = 400
            """),
          new Template(
              "Crowding over past years (distributed delay)",
              """
            # Growth answers to the mean population of the last tau time units.
            param r = 0.8, K = 100, tau = 5
            let crowding = integral(N(s), s, t - tau, t) / tau
            N' = r * N * (1 - crowding / K)
            init N = 20
            """),
          new Template(
              "One generation a step (Ricker)",
              """
            # A map: use it with Matrix Projection.
            param r = 1.8, K = 100
            next N = N * exp(r * (1 - N / K))
            init N = 5
            """),
          new Template(
              "Stages with crowding",
              """
            # A matrix model: use it with Matrix Projection. Rates are per head and per step.
            param fertility = 6, K = 200
            stages young, juvenile, adult
            survive young -> juvenile = 0.3
            survive juvenile -> adult = 0.5
            survive adult -> adult = 0.7
            breed adult -> young = fertility / (1 + adult / K)
            init adult = 20
            """),
          new Template(
              "Stages with seasons",
              """
            # One step runs through the seasons in order. Whoever has no survive line in a season dies in it.
            stages young, adult
            season summer
            survive young -> adult = 0.8
            survive adult -> adult = 0.9
            breed adult -> young = 1.2
            season winter
            survive young -> young = 0.4
            survive adult -> adult = 0.8
            init young = 10, adult = 20
            """),
          new Template(
              "Continuous age",
              """
            # Use it with Age-Structured Solver. Rates are per head and per unit of time, and n is a density by age.
            param fertility = 0.9, crowding = 0.002
            population n to age 15
            size adults = total(n, age >= 2)
            birth n = fertility / (1 + crowding * adults) from age 2 to 12
            death n = 0.1 + 0.5 * exp(-age) + 0.005 * exp(0.35 * age)
            init n = 20 * exp(-0.3 * age)
            """));

  private Templates() {}

  static List<Template> all() {
    return ALL;
  }
}
