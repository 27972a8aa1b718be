package org.popdyn.nodes.census;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.engine.Numbers;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Known;
import org.popdyn.nodes.setting.Pick;
import org.popdyn.nodes.setting.Settings;

/** A rate that the user knows from elsewhere, written as in the model language. */
record GivenRate(boolean breeds, String from, String to, double rate) {
  private static final int MOST_PAIRED = 50;
  private static final Pattern FORM = Pattern.compile("(survive|breed)\\s(.+?)->(.+)=([^=]+)");

  static List<GivenRate> of(Settings settings) {
    return BadSettingException.blame(
        CensusSettings.RATES,
        () -> {
          List<GivenRate> rates = new ArrayList<>();
          for (String item : settings.get(CensusSettings.RATES)) {
            GivenRate rate = parse(item);
            if (rates.stream().anyMatch(other -> other.isFor(rate.breeds, rate.from, rate.to))) {
              throw new BadInputException("The rate in " + Names.quote(item) + " is given twice.");
            }
            rates.add(rate);
          }
          return rates;
        });
  }

  private static GivenRate parse(String item) {
    Matcher form = FORM.matcher(item);
    if (!form.matches()) {
      throw new BadInputException(
          Names.quote(item)
              + " is not of the form 'survive seed -> recruit = 0.05' or 'breed adult -> seed = 20'. Write decimals with a point.");
    }
    boolean breeds = form.group(1).equals("breed");
    double rate = Numbers.parse(form.group(4));
    if (!(rate >= 0 && (breeds || rate <= 1))) {
      throw new BadInputException(
          "The rate in "
              + Names.quote(item)
              + " must be a number "
              + (breeds ? "of 0 or more." : "from 0 to 1."));
    }
    return new GivenRate(breeds, form.group(2).strip(), form.group(3).strip(), rate);
  }

  boolean isFor(boolean fertility, String origin, String target) {
    return breeds == fertility && from.equals(origin) && to.equals(target);
  }

  /** The beginning of each rate that could be given, unless the stages are too many to pair. */
  static List<Pick> offered(Known known) {
    List<Pick> stages = known.madeStages();
    if (stages.size() > MOST_PAIRED) {
      return List.of();
    }
    List<Pick> picks = new ArrayList<>();
    for (String word : List.of("survive", "breed")) {
      for (Pick from : stages) {
        stages.forEach(
            to -> picks.add(new Pick(word + " " + from.name() + " -> " + to.name(), "", " = ")));
      }
    }
    return picks;
  }
}
