package org.popdyn.nodes.api;

import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Settings;

/**
 * One step of a workflow, without any KNIME type. A node has no state, so one instance serves every
 * host and thread. Both methods report what is wrong with a {@link
 * org.popdyn.engine.PopDynException}.
 */
public interface Node {
  Definition definition();

  /**
   * Checks the settings against what is known of the inputs, and says what can be known of the
   * outputs without running. An output that cannot be known is left out, never guessed.
   */
  Specs configure(Settings settings, Specs inputs);

  /** Fills every output port. A host need not call {@link #configure} first. */
  void run(Settings settings, Execution execution);
}
