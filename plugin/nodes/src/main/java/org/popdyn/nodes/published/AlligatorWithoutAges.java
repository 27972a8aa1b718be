package org.popdyn.nodes.published;

import java.util.List;
import java.util.Set;
import org.popdyn.nodes.biology.AgeClass;
import org.popdyn.nodes.biology.Lines;
import org.popdyn.nodes.biology.Nesting;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.biology.Regions;

/** Murray's model of the three nesting regions, and the periodic floods of Rowinska and Bodnar. */
final class AlligatorWithoutAges {
  private AlligatorWithoutAges() {}

  static PublishedModel model(boolean floods) {
    return new PublishedModel(
        floods ? "alligator-floods" : "alligator-murray",
        "Alligator: no age classes" + (floods ? ", with periodic floods" : ""),
        Set.of(),
        chosen -> text(floods));
  }

  private static String text(boolean floods) {
    Regions.Waves waves =
        new Regions.Waves(
            Parameter.of("t0", 50), "0.79", List.of(Parameter.of("omega", 0.1)), true);
    Regions regions = new Regions(List.of("0.797", "0.136", "0.067"), null, floods ? waves : null);
    AgeClass all = AgeClass.allAges(0.826, 0.0928, List.of("0.1", "10", "10", "10"));
    return Lines.comments(
            "American alligator with temperature-dependent sex, after Rowinska and Bodnar (2015),"
                + " who follow Murray.",
            "Time is in years, and numbers are in units of the three regions' joint capacity.",
            floods
                ? "Departs from print: the equations do not, but they give one male to 5.2 females"
                    + " on average, not to 7 or 8."
                : "The equations and values are as printed.")
        + new Nesting(null, List.of(all), List.of(), regions, null, false).text();
  }
}
