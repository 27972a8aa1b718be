package org.popdyn.nodes.api;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popdyn.engine.Names;
import org.popdyn.engine.viability.Shard;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;

/** The setting of every node whose work can be split among machines. */
public final class Shards {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})\\s*(?:/|of)\\s*(\\d{1,9})");

  private Shards() {}

  /** The setting, for work that consists of these things. */
  public static Setting<String> setting(String things) {
    return Setting.of("shard", "Shard", new Text("all " + things + ", or such as 2/8"))
        .asAdvanced();
  }

  public static Shard of(Setting<String> setting, Settings settings) {
    String text = settings.get(setting).strip();
    if (text.isEmpty()) {
      return Shard.WHOLE;
    }
    Matcher parts = FORM.matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : null;
    if (shard == null || shard.number() < 1 || shard.number() > shard.count()) {
      throw new BadSettingException(
          setting,
          Names.quote(text)
              + " is no shard. Write 2/8 for the second of eight. They count from 1.");
    }
    return shard;
  }
}
