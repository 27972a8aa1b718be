package org.popdyn.knime.inside;

import static org.popdyn.knime.inside.StabilityRecipes.plot;

/** The examples of sweeps. As in {@link Recipes}, the order of steps stays. */
final class SweepRecipes {
  private SweepRecipes() {}

  static void usherRegimes(Recipe recipe) {
    recipe.note(
        """
        A stage model with two adult classes, over a grid of its parameters c and s.
        Parameter Sweep runs it at each point, and finds extinction, an equilibrium or a cycle of two steps.
        Bifurcation Analysis traces the boundaries of stability without any run, and Regime Map draws both.
        Try: give each axis 401 values, or set n=5 in Published Model, which brings longer cycles and chaos.
        """);
    Step model = recipe.add("PublishedModel", "Two adult classes").set("id", "usher-two-adult");
    Step sweep =
        recipe.add("Sweep", "61 by 48 points", model).leavesEmpty("attractor", "trajectories");
    sweep.set("x", "c=0.2:10:61:log").set("y", "s=0.03:0.97:48").set("attractor-points", "0");
    Step analysis = recipe.add("Bifurcation", "The boundaries", model).set("runs", "0");
    analysis.set("parameter", "c").set("from", "0.2").set("to", "10");
    analysis.set("second", "s").set("second-from", "0.01").set("second-to", "0.99");
    plot(recipe, "PlotRegimes", "Regimes and boundaries", sweep.at("regimes"))
        .input(2, "curves", analysis.at("curves"));
    plot(recipe, "PlotRegimes", "How fast it settles", sweep.at("regimes"))
        .set("colour", "lyapunov");
  }

  static void rickerOrbits(Recipe recipe) {
    recipe.note(
        """
        The Ricker map, whose equilibrium gives way to cycles of 2, 4 and 8 steps, and then to chaos, as r grows.
        Parameter Sweep samples the long run at each r. Bifurcation Plot draws that orbit diagram alone, and beneath the branches.
        Regime Map names the regime at each r, and shows the windows of cycles within the chaos.
        Try: sweep r from 3.1 to 3.25 to see the window of three steps double in its turn.
        """);
    Step model = recipe.add("EquationModel", "Ricker map");
    model.set(
        "text",
        """
        param r = 2
        next x = x * exp(r * (1 - x))
        init x = 0.5
        """);
    Step sweep =
        recipe.add("Sweep", "401 values of r", model).chaotic().leavesEmpty("trajectories");
    sweep.set("x", "r=1.503:3.503:401").set("dots", "50");
    Step analysis = recipe.add("Bifurcation", "The first two doublings", model).set("runs", "0");
    analysis.set("parameter", "r").set("from", "1.5").set("to", "3.5").set("longest-period", "2");
    plot(recipe, "PlotRegimes", "The regimes", sweep.at("regimes")).set("height", "");
    plot(recipe, "PlotBifurcation", "The orbit diagram", sweep.at("attractor"));
    plot(recipe, "PlotBifurcation", "Branches over it", analysis.at("branches"))
        .input(2, "points", analysis.at("points"))
        .input(4, "attractor", sweep.at("attractor"));
  }
}
