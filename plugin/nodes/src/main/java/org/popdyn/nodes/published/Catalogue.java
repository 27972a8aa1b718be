package org.popdyn.nodes.published;

import java.util.List;

/** Every published model. */
public final class Catalogue {
  private static final List<PublishedModel> ALL =
      List.of(
          IguanaSeasons.model(),
          IguanaHunting.model(false, false),
          IguanaHunting.model(false, true),
          IguanaHunting.model(true, false),
          IguanaHunting.model(true, true),
          IguanaHabitat.model(false, false),
          IguanaHabitat.model(true, false),
          IguanaHabitat.model(false, true),
          IguanaHabitat.model(true, true),
          IguanaHybrid.model(),
          AlligatorWithoutAges.model(false),
          AlligatorWithoutAges.model(true),
          AlligatorToy.model(),
          AlligatorNesting.ONE_DELAY.model(),
          AlligatorNesting.PROTECTION.model(),
          AlligatorNesting.DROUGHT.model(),
          AlligatorNesting.SLOW_FLOODS.model(),
          AlligatorNesting.FAST_FLOODS.model(),
          AlligatorNesting.TWO_DELAYS.model(),
          AlligatorNesting.THREE_DELAYS.model(),
          AlligatorNesting.FIVE_DELAYS.model(),
          Usher.FECUNDITY.model(),
          Usher.SURVIVAL.model(),
          Usher.TWO_ADULT.model(),
          AlleeLeslie.model(),
          GurtinMacCamy.logistic(),
          GurtinMacCamy.alleeInFertility(),
          GurtinMacCamy.alleeInMortality(),
          GurtinMacCamy.predatorAndPrey());

  private Catalogue() {}

  public static List<PublishedModel> all() {
    return ALL;
  }

  public static List<String> ids() {
    return ALL.stream().map(PublishedModel::id).toList();
  }

  /** The model with an id that a setting has already checked. */
  public static PublishedModel require(String id) {
    return ALL.get(ids().indexOf(id));
  }
}
