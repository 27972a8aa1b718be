package org.popdyn.nodes.matrixtable;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.Monitor;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.table.Table;
import org.popdyn.nodes.table.TableSpec;

/** One way of laying matrices out in a table. */
interface Layout {
  /** The stages of every matrix, or null if they are cell values. */
  @Nullable List<String> stages();

  /** Whether a column names the matrices, so that there may be several. */
  boolean hasNames();

  /** The matrices in the order of the table. One with a bad cell is returned with its problem. */
  List<Pieces> read(Table table, Monitor monitor);

  /** The layout that the settings choose, or else that the column names suggest. */
  static Layout of(Settings settings, TableSpec spec) {
    String layout = settings.get(MatrixSettings.LAYOUT);
    if (layout.equals(MatrixSettings.AUTO)) {
      layout =
          LongLayout.fits(settings, spec)
              ? MatrixSettings.LONG
              : FlatLayout.fits(spec) ? MatrixSettings.FLAT : MatrixSettings.WIDE;
    }
    Settings fixed = settings.with(MatrixSettings.LAYOUT, layout);
    for (Setting<?> setting : MatrixSettings.ALL) {
      if (settings.applies(setting)
          && !fixed.applies(setting)
          && !settings.text(setting).equals(setting.defaultText())) {
        throw new BadSettingException(
            setting,
            "This has no meaning for the table, which is in the "
                + fixed.text(MatrixSettings.LAYOUT)
                + " layout.");
      }
    }
    return switch (layout) {
      case MatrixSettings.LONG -> new LongLayout(settings, spec);
      case MatrixSettings.FLAT -> new FlatLayout(settings, spec);
      default -> new WideLayout(settings, spec);
    };
  }
}
