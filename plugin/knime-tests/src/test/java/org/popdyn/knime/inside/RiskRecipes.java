package org.popdyn.knime.inside;

/** The examples of fitting and viability. As in {@link Recipes}, the order of steps stays. */
final class RiskRecipes {
  private RiskRecipes() {}

  static void fittedHarvest(Recipe recipe) {
    recipe.note(
        """
        A herd has recovered under protection. How much hunting could it bear? All figures are made up.
        Fit to Data finds r = 0.27 and K = 1036, and passes on the model, restarted in 2025, with their uncertainty.
        Solve for Target finds that a hunting rate of 0.147 leaves 500 in 2045. Viability Analysis adds good and bad years to three heavier rates.
        Try: untick the uncertainty of the fit in Viability Analysis, and see how much of the risk comes from not knowing r and K.
        """);
    Step model = recipe.add("EquationModel", "Logistic growth");
    model.set(
        "text",
        """
        start 2006
        param r = 0.2, K = 800, hunting = 0
        N' = r * N * (1 - N / K) - hunting * N
        init N = 100
        """);
    Step counts =
        recipe.table(
            "Made-up counts",
            """
            year,N
            2006,80
            2007,108
            2008,126
            2009,174
            2010,231
            2012,331
            2013,446
            2014,412
            2015,523
            2016,548
            2017,605
            2018,702
            2019,785
            2021,889
            2022,931
            2023,1138
            2024,1015
            2025,807
            """);
    Step fit = recipe.add("Fit", "r, K and the start", model).input(2, "data", counts);
    fit.set("estimate", "r, K, N").set("scale", "log").set("restart", "fitted");
    plot(recipe, "The fit", fit.at("prediction"));
    Step target = recipe.add("SolveTarget", "500 in 2045").input(1, "model", fit.at("model"));
    in2045(target).set("target", "500").set("parameter", "hunting").set("to", "0.5");
    target.set("draws", "200");
    Step ranks = recipe.add("Sensitivity", "What that hangs on");
    in2045(ranks.input(1, "model", target.at("model"))).set("parameters", "r, K, hunting");
    Step options =
        recipe.table(
            "Hunting rates",
            """
            scenario,hunting
            0.21 a year,0.21
            0.23 a year,0.23
            0.25 a year,0.25
            """);
    Step risk = recipe.add("Viability", "Down to 200").input(1, "model", fit.at("model"));
    risk.input(6, "scenarios", options).set("uncertainty", "true").set("normal", "r=0.05");
    risk.set("threshold", "200").set("steps", "30").set("runs", "400");
    plot(recipe, "The risks", risk.at("risk"));
    plot(recipe, "Past and future", risk.at("risk")).input(2, "observations", counts);
  }

  private static Step in2045(Step step) {
    return step.set("quantity", "value").set("time", "2045");
  }

  static void countViability(Recipe recipe) {
    recipe.note(
        """
        The risk of extinction from 30 years of counts, with no model. All figures are made up.
        Viability from Counts finds a fall of 1.9% a year, and a chance of 0.27 of reaching 20 within 50 years.
        The band of the first plot shows how little such a series says: the chance may be anything from 0.001 to 0.97.
        Try: tick "Include the uncertainty of the estimates", and the fan widens.
        """);
    Step counts =
        recipe.table(
            "Made-up counts",
            """
            year,count
            1996,210
            1997,173
            1998,177
            1999,199
            2000,181
            2001,146
            2002,141
            2005,138
            2006,112
            2007,121
            2008,126
            2009,152
            2010,170
            2011,164
            2012,154
            2013,215
            2014,201
            2015,176
            2016,146
            2017,145
            2018,144
            2019,134
            2021,131
            2022,141
            2023,160
            2024,161
            2025,122
            """);
    Step risk = recipe.add("CountViability", "Down to 20").input(1, "data", counts);
    risk.set("threshold", "20");
    plot(recipe, "The risk", risk.at("risk"));
    plot(recipe, "Past and future", risk.at("risk")).input(2, "observations", counts);
  }

  static void plantScenarios(Recipe recipe) {
    recipe.note(
        """
        A plant in wet and dry years, under three options of management. All figures are made up.
        Two nodes each make half of the runs, as two machines could. The third merges their parts into the result of all 400.
        The options share their random years, so the third output, with their differences, is more precise than the curves suggest.
        Try: disconnect the parts from the last Viability Analysis. It then makes all runs itself, and gives the same numbers.
        """);
    Step rates =
        recipe.table(
            "Made-up rates",
            """
            matrix,from_stage,to_stage,rate
            wet,seedling,rosette,0.4
            wet,rosette,rosette,0.55
            wet,rosette,flowering,0.3
            wet,flowering,flowering,0.7
            wet,flowering,seedling,2.4
            dry,seedling,rosette,0.15
            dry,rosette,rosette,0.55
            dry,rosette,flowering,0.15
            dry,flowering,flowering,0.55
            dry,flowering,seedling,0.9
            """);
    Step years = recipe.add("MatrixModel", "Wet and dry years").input(1, "data", rates);
    years.set("role", "environments");
    Step options =
        recipe.table(
            "Options",
            """
            scenario,survive_rosette_to_rosette,breed_flowering_to_seedling
            no action,,
            fence,x1.2,
            fence and sow,x1.2,x1.4
            """);
    Step first = plantRisk(recipe, "First half", years, options).set("shard", "1/2");
    Step second = plantRisk(recipe, "Second half", years, options).set("shard", "2/2");
    Step parts = recipe.concatenate("Both halves", first.at("parts"), second.at("parts"));
    Step merged = plantRisk(recipe, "Merged", years, options).input(7, "parts", parts);
    plot(recipe, "The risks", merged.at("risk"));
    plot(recipe, "The fans", merged.at("risk")).set("show", "fan");
  }

  private static Step plantRisk(Recipe recipe, String label, Step years, Step options) {
    Step risk = recipe.add("Viability", label, years).input(6, "scenarios", options);
    risk.set("initial", "80, 50, 30").set("count", "rosette, flowering").set("threshold", "10");
    return risk.set("steps", "30").set("runs", "400");
  }

  private static Step plot(Recipe recipe, String label, Step.Output data) {
    return StabilityRecipes.plot(recipe, "PlotSeries", label, data);
  }
}
