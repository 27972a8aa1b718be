package org.popdyn.knime.inside;

/** The examples of stability and bifurcations. As in {@link Recipes}, the order of steps stays. */
final class StabilityRecipes {
  private StabilityRecipes() {}

  static void alleeCollapse(Recipe recipe) {
    recipe.note(
        """
        A hunted population with an Allee effect: without hunting it dies out below A, and otherwise grows to K. All figures are made up.
        Stability Check finds extinction, the threshold of 200 and the stable population of 900.
        Bifurcation Analysis finds the tipping point at an effort of 1.0125, and how it moves with A.
        Try: set effort=1.1 in Stability Check, and only extinction is left.
        """);
    Step model = recipe.add("EquationModel", "Allee effect and hunting");
    model.set(
        "text",
        """
        param r = 0.5, K = 1000, A = 100
        param effort = 0.4
        N' = r * N * (N / A - 1) * (1 - N / K) - effort * N
        init N = 800
        """);
    Step check = recipe.add("Stability", "Three equilibria", model);
    plot(recipe, "PlotSpectrum", "Their roots", check.at("spectrum"));
    Step analysis = recipe.add("Bifurcation", "Effort and A", model);
    analysis.set("parameter", "effort").set("from", "0").set("to", "1.5");
    analysis.set("second", "A").set("second-from", "50").set("second-to", "400");
    plot(recipe, "PlotBifurcation", "The tipping point", analysis.at("branches"))
        .input(2, "points", analysis.at("points"));
    plot(recipe, "PlotBifurcation", "Where it collapses", analysis.at("curves"));
  }

  static void blowflyCycles(Recipe recipe) {
    recipe.note(
        """
        Blowflies whose eggs take tau days to become adults, and whose adults lay fewer when crowded. All figures are made up.
        Periodic Orbit finds a cycle of 31.8 days. It is stable, as all its multipliers but the trivial one lie inside the unit circle.
        Bifurcation Analysis finds that the cycles begin at a delay of 6.07 days, and its envelope shows how they grow.
        Try: set tau=5 in Stability Check, and all the roots of the interior equilibrium lie left of the axis.
        """);
    Step model = recipe.add("EquationModel", "Delayed recruitment");
    model.set(
        "text",
        """
        param births = 4, death = 0.2, crowd = 500, tau = 12
        N' = births * N(t - tau) * exp(-N(t - tau) / crowd) - death * N
        init N = 500
        """);
    Step orbit = recipe.add("PeriodicOrbit", "The cycle", model);
    plot(recipe, "PlotSeries", "One period", orbit.at("orbit"));
    plot(recipe, "PlotSpectrum", "Multipliers of the cycle", orbit.at("multipliers"));
    Step check = recipe.add("Stability", "Both unstable", model);
    plot(recipe, "PlotSpectrum", "Roots", check.at("spectrum"));
    Step analysis = recipe.add("Bifurcation", "Delays of 1 to 15 days", model);
    analysis.set("parameter", "tau").set("from", "1").set("to", "15");
    plot(recipe, "PlotBifurcation", "Where cycles begin", analysis.at("branches"))
        .input(2, "points", analysis.at("points"))
        .input(3, "envelope", analysis.at("envelope"));
  }

  static Step plot(Recipe recipe, String node, String label, Step.Output data) {
    return recipe.add(node, label).input(1, "data", data).set("width", "800").set("height", "500");
  }
}
