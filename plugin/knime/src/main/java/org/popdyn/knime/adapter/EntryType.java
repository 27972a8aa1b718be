package org.popdyn.knime.adapter;

import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.WholeNumber;

/** The type under which a workflow holds a setting. It decides which flow variables fit. */
enum EntryType {
  BOOLEAN,
  INT,
  DOUBLE,
  STRING;

  static EntryType of(Setting<?> setting) {
    if (setting.type() instanceof Flag) {
      return BOOLEAN;
    }
    if (setting.type() instanceof WholeNumber) {
      return INT;
    }
    return setting.type() instanceof Decimal ? DOUBLE : STRING;
  }
}
