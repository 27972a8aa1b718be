package org.popdyn.nodes.setting;

import java.util.function.Supplier;
import org.popdyn.engine.BadInputException;

/** One setting is wrong. A host can name it in its own way, or mark its field. */
public final class BadSettingException extends BadInputException {
  private final String key;
  private final String problem;

  public BadSettingException(Setting<?> setting, String problem) {
    super(setting.label() + ": " + problem);
    this.key = setting.key();
    this.problem = problem;
  }

  /** Does work that depends on one setting, and lays any bad input at that setting's door. */
  public static <T> T blame(Setting<?> setting, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadSettingException(setting, String.valueOf(e.getMessage()));
    }
  }

  /** The same for a check that gives no result. */
  public static void check(Setting<?> setting, Runnable check) {
    blame(
        setting,
        () -> {
          check.run();
          return setting;
        });
  }

  public String key() {
    return key;
  }

  /** The message without the setting's label. */
  public String problem() {
    return problem;
  }
}
