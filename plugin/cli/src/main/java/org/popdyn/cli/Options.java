package org.popdyn.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.Names;
import org.popdyn.nodes.api.Definition;
import org.popdyn.nodes.model.Overrides;
import org.popdyn.nodes.model.PublishedModelNode;
import org.popdyn.nodes.port.Port;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of a node's command, as they were typed. They derive from its ports and settings. */
final class Options {
  static final String OUTPUT = "output";
  static final String SAVE = "save";
  static final String DECIMAL = "decimal";
  static final String SHEET = "sheet";

  private final Map<String, String> texts = new HashMap<>();

  static {
    // All options are read as text, and loading these converters would slow every command.
    System.setProperty("picocli.converters.excludes", "java.*");
  }

  private Options() {}

  static Options parse(Definition node, List<String> args) {
    Map<String, Setting<?>> settings = new HashMap<>();
    node.settings().forEach(setting -> settings.put(setting.key(), setting));
    CommandSpec command = CommandSpec.create();
    command.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    for (String key : keys(node)) {
      boolean flag = settings.containsKey(key) && settings.get(key).type() instanceof Flag;
      command.addOption(
          OptionSpec.builder("--" + key)
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity(flag ? "0..1" : "1")
              .fallbackValue(flag ? "true" : "")
              .build());
    }
    Options options = new Options();
    for (OptionSpec option : matched(node, command, args)) {
      String key = option.longestName().substring(2);
      List<String> values = option.getValue();
      if (values.size() > 1 && !(settings.containsKey(key) && settings.get(key).type().isList())) {
        throw new BadInputException("--" + key + " is given more than once.");
      }
      options.texts.put(key, String.join("\n", values));
    }
    return options;
  }

  /** The key of every option of a node. */
  static List<String> keys(Definition node) {
    List<String> keys = new ArrayList<>();
    node.inputs().forEach(port -> keys.add(port.key()));
    node.settings().forEach(setting -> keys.add(setting.key()));
    keys.addAll(List.of(OUTPUT, node.outputs().contains(Port.IMAGE) ? Port.IMAGE.key() : SAVE));
    if (!node.inputs().isEmpty()) {
      keys.addAll(List.of(DECIMAL, SHEET));
    }
    return keys;
  }

  private static List<OptionSpec> matched(Definition node, CommandSpec command, List<String> args) {
    try {
      return new CommandLine(command).parseArgs(args.toArray(new String[0])).matchedOptions();
    } catch (CommandLine.UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0);
      throw new BadInputException(
          word.startsWith("--")
              ? node.id()
                  + " has no option "
                  + Names.quote(word.split("=", -1)[0])
                  + "."
                  + Names.suggest(
                      word.split("=", -1)[0], keys(node).stream().map(key -> "--" + key).toList())
              : Names.quote(word)
                  + " belongs to no option. Write a list with commas and no spaces, and see: popdyn "
                  + node.id()
                  + " --help");
    } catch (CommandLine.MissingParameterException e) {
      throw new BadInputException(
          ((OptionSpec) e.getMissing().get(0)).longestName() + " needs a value.");
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(e.getMessage() + ". See: popdyn " + node.id() + " --help");
    }
  }

  @Nullable String get(String key) {
    return texts.get(key);
  }

  /**
   * Takes those items out of {@code --set} that name an option of a published model, not a
   * parameter.
   *
   * @param ownOptions whether the command also has them as options of its own
   * @return the options' values by key
   */
  Map<String, String> takeVariants(boolean ownOptions) {
    List<String> keys = PublishedModelNode.options().stream().map(Setting::key).toList();
    Map<String, String> variants = new HashMap<>();
    List<String> rest = new ArrayList<>();
    for (String item :
        BadSettingException.blame(
            Overrides.SET, () -> Items.split(texts.getOrDefault(Overrides.SET.key(), "")))) {
      String[] parts = item.split("=", 2);
      if (parts.length < 2 || !keys.contains(parts[0].strip())) {
        rest.add(item);
      } else if (variants.put(parts[0].strip(), parts[1]) != null
          || (ownOptions && texts.containsKey(parts[0].strip()))) {
        throw new BadSettingException(Overrides.SET, Names.quote(parts[0]) + " is given twice.");
      }
    }
    texts.computeIfPresent(Overrides.SET.key(), (key, old) -> Items.join(rest));
    return variants;
  }

  /** The node's settings. One that was given but would have no effect is refused. */
  Settings settings(Definition node) {
    List<Setting<?>> given =
        node.settings().stream().filter(setting -> texts.containsKey(setting.key())).toList();
    Settings settings = Settings.DEFAULTS;
    for (Setting<?> setting : given) {
      settings = settings.withText(setting, requireNonNull(texts.get(setting.key())));
    }
    for (Setting<?> setting : given) {
      if (!settings.applies(setting)) {
        throw new BadSettingException(
            setting, "This has no meaning " + obstacle(setting, node, given, settings));
      }
    }
    return settings;
  }

  /** What deprives a setting of its meaning, and the remedy. */
  private static String obstacle(
      Setting<?> idle, Definition node, List<Setting<?>> given, Settings settings) {
    for (Setting<?> other : given) {
      if (settings.withText(other, other.defaultText()).applies(idle)) {
        return "together with --" + other.key() + " " + settings.text(other) + ". Leave it out.";
      }
    }
    for (Setting<?> other : node.settings()) {
      List<String> admitting =
          choices(other).stream()
              .filter(key -> settings.withText(other, key).applies(idle))
              .toList();
      if (!admitting.isEmpty()) {
        return "while --"
            + other.key()
            + " is "
            + settings.text(other)
            + ". Give --"
            + other.key()
            + " "
            + String.join(" or ", admitting)
            + ", or leave it out.";
      }
    }
    return node.settings().stream()
        .filter(other -> admits(other, idle, settings))
        .findFirst()
        .map(other -> "without --" + other.key() + ". Give that too, or leave it out.")
        .orElse("with the other settings as they are. Leave it out.");
  }

  /** Whether a number that is left empty would give a setting its meaning. */
  private static boolean admits(Setting<?> number, Setting<?> idle, Settings settings) {
    try {
      return number.type() instanceof OptionalDecimal
          && settings.text(number).isEmpty()
          && settings.withText(number, "1").applies(idle);
    } catch (BadSettingException outOfRange) {
      return false;
    }
  }

  private static List<String> choices(Setting<?> setting) {
    if (setting.type() instanceof Choice choice) {
      return choice.keys();
    }
    return setting.type() instanceof Flag ? List.of("true", "false") : List.of();
  }
}
