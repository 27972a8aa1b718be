package org.popdyn.nodes.builder;

import static org.popdyn.nodes.builder.Quantities.amount;
import static org.popdyn.nodes.builder.Quantities.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.api.Execution;
import org.popdyn.nodes.api.Node;
import org.popdyn.nodes.api.Tab;
import org.popdyn.nodes.biology.Hybrid;
import org.popdyn.nodes.biology.Parameter;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;

/** Hybridization: a native species, an invader and their hybrids. */
public final class HybridModelNode implements Node {
  private static final Setting<Double> CROSSING =
      amount("interbreeding", "Rate of interbreeding", Hybrid.CROSSING);
  private static final Setting<Double> CAPACITY =
      positive("capacity", "Capacity of the shared habitat", Hybrid.CAPACITY);
  private static final KindSettings NATIVES = KindSettings.of("native", "Natives", Hybrid.NATIVES);
  private static final KindSettings HYBRIDS = KindSettings.of("hybrid", "Hybrids", Hybrid.HYBRIDS);
  private static final KindSettings INVADERS =
      KindSettings.of("invader", "Invaders", Hybrid.INVADERS);
  private static final HomeSettings NATIVE_HOME =
      HomeSettings.of("native", "Natives", Hybrid.NATIVE_HOME);
  private static final HomeSettings INVADER_HOME =
      HomeSettings.of("invader", "Invaders", Hybrid.INVADER_HOME);

  private static final Definition DEFINITION =
      new Definition(
              "hybrid-model",
              "Hybridization",
              "HybridModelNodeFactory",
              List.of(),
              List.of(Port.MODEL),
              settings())
          .withTabs(
              new Tab("Natives", "native-.*"),
              new Tab("Invaders", "invader-.*"),
              new Tab("Hybrids", "hybrid-.*"));

  private static List<Setting<?>> settings() {
    List<Setting<?>> all = new ArrayList<>(List.of(CROSSING, CAPACITY, Timeline.START));
    all.addAll(NATIVES.all());
    all.addAll(NATIVE_HOME.all());
    all.addAll(INVADERS.all());
    all.addAll(INVADER_HOME.all());
    all.addAll(HYBRIDS.all());
    return all;
  }

  @Override
  public Definition definition() {
    return DEFINITION;
  }

  @Override
  public Specs configure(Settings settings, Specs inputs) {
    return Timeline.of(settings).foretell(text(settings));
  }

  @Override
  public void run(Settings settings, Execution execution) {
    for (KindSettings species : List.of(NATIVES, INVADERS)) {
      if (settings.get(CROSSING) > settings.get(species.growth())) {
        execution.warn(
            "The rate of interbreeding exceeds "
                + Names.quote(species.growth().label())
                + ". In the shared habitat, crowding then helps that species, and it may grow without bound.");
      }
    }
    execution.setModel(Port.MODEL, Timeline.of(settings).model(text(settings)));
  }

  private static String text(Settings settings) {
    return new Hybrid(
            Parameter.start(Timeline.of(settings).start()),
            NATIVES.read(settings),
            HYBRIDS.read(settings),
            INVADERS.read(settings),
            NATIVE_HOME.read(settings),
            INVADER_HOME.read(settings),
            settings.get(CROSSING),
            settings.get(CAPACITY))
        .text();
  }

  private record KindSettings(
      Setting<Double> growth, Setting<Double> weight, Setting<Double> number) {
    static KindSettings of(String key, String who, Hybrid.Kind usual) {
      return new KindSettings(
          amount(key + "-growth", who + ": growth rate", usual.growth()),
          amount(key + "-crowding", who + ": crowding of the others", usual.weight()),
          amount(key + "-shared", who + ": start in the shared habitat", usual.number()));
    }

    List<Setting<?>> all() {
      return List.of(growth, weight, number);
    }

    Hybrid.Kind read(Settings settings) {
      return new Hybrid.Kind(settings.get(growth), settings.get(weight), settings.get(number));
    }
  }

  private record HomeSettings(
      Setting<Boolean> exists,
      Setting<Double> capacity,
      Setting<Double> leaving,
      Setting<Double> returning,
      Setting<Double> number) {
    static HomeSettings of(String key, String who, Hybrid.Home usual) {
      Setting<Boolean> exists =
          Setting.of(key + "-habitat", who + " also have a habitat of their own", new Flag(), true);
      Predicate<Settings> there = settings -> settings.get(exists);
      return new HomeSettings(
          exists,
          positive(key + "-capacity", who + ": capacity of their own habitat", usual.capacity())
              .when(there),
          amount(key + "-leaving", who + ": rate of leaving it", usual.leaving()).when(there),
          amount(key + "-return", who + ": rate of return to it", usual.returning()).when(there),
          amount(key + "-own", who + ": start in their own habitat", usual.number()).when(there));
    }

    List<Setting<?>> all() {
      return List.of(exists, capacity, leaving, returning, number);
    }

    Hybrid.@Nullable Home read(Settings settings) {
      return settings.get(exists)
          ? new Hybrid.Home(
              settings.get(capacity),
              settings.get(leaving),
              settings.get(returning),
              settings.get(number))
          : null;
    }
  }
}
