package org.popdyn.nodes.plot;

import java.util.Locale;
import org.popdyn.nodes.setting.Choice;

/** The pictures of Age Structure Plot. Their keys are saved in workflows. */
enum AgeKind {
  AUTO("What suits the tables"),
  HEAT("Heat map over age and time"),
  PROFILES("Age profiles at chosen times"),
  PYRAMID("Pyramids at chosen times"),
  COMPARE("Modelled beside observed shares");

  private final String label;

  AgeKind(String label) {
    this.label = label;
  }

  static AgeKind withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  Choice.Option option() {
    return new Choice.Option(name().toLowerCase(Locale.ROOT), label);
  }
}
