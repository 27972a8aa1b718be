package org.popdyn.nodes.api;

import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.WholeNumber;

/** The setting of every node that works on several threads. */
public final class Threads {
  /** The most threads to use; 0 for as many as the host allows. */
  public static final Setting<Integer> SETTING =
      Setting.of("threads", "Threads", new WholeNumber(0, 1024), 0).asAdvanced();

  private Threads() {}

  /** The number of threads to work on. */
  public static int of(Settings settings, Execution execution) {
    int wanted = settings.get(SETTING);
    return wanted == 0 ? execution.threads() : Math.min(wanted, execution.threads());
  }
}
