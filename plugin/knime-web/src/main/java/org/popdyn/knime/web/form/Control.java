package org.popdyn.knime.web.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.popdyn.forms.field.Offer;
import org.popdyn.nodes.port.Specs;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.Items;
import org.popdyn.nodes.setting.ModelText;
import org.popdyn.nodes.setting.NamesType;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.SettingType;
import org.popdyn.nodes.setting.TextType;

/**
 * The control of one setting. A number is typed as text, so that it is read by the same rules as
 * everywhere else.
 */
final class Control {
  /** The option for no name. The page would not show the label of an option with an empty ID. */
  private static final String NO_NAME = "\0";

  private static final int LINES_OF_TEXT = 4;
  private static final int LINES_OF_MODEL = 16;

  private enum Shape {
    TICK,
    CHOICE,
    NAME,
    NAMES,
    LINES,
    LINE
  }

  private final Setting<?> setting;
  private final String saved;
  private final List<String> offered;
  private final Shape shape;

  Control(Setting<?> setting, String saved, Specs inputs) {
    this.setting = setting;
    this.saved = saved;
    Offer offer = Offer.of(setting.type(), inputs);
    offered = offer == null ? List.of() : offer.names();
    shape = shape(setting.type(), saved, offer != null);
  }

  /** The text of a setting whose control, of whatever shape, holds this. */
  static String text(@Nullable Object content) {
    if (content instanceof List<?> names) {
      return Items.join(names.stream().map(String::valueOf).toList());
    }
    if (content instanceof String || content instanceof Boolean) {
      return content.equals(NO_NAME) ? "" : content.toString();
    }
    throw Json.garbled();
  }

  /** What the control holds when it shows a valid text. */
  Object content(String text) {
    return switch (shape) {
      case TICK, NAMES -> setting.type().parse(text);
      case NAME -> text.isEmpty() ? NO_NAME : text;
      case CHOICE, LINES, LINE -> text;
    };
  }

  /** The page takes the label as text, but the help as HTML. */
  Map<String, Object> schema(String help) {
    String html =
        help.replace("&", "&amp;").replace("<", "&lt;").replaceAll("`([^`]*)`", "<code>$1</code>");
    String type = shape == Shape.TICK ? "boolean" : shape == Shape.NAMES ? "array" : "string";
    return Map.of("type", type, "title", setting.label(), "description", html);
  }

  Map<String, Object> options() {
    int lines = setting.type() instanceof ModelText ? LINES_OF_MODEL : LINES_OF_TEXT;
    Map<String, Object> options =
        new HashMap<>(
            switch (shape) {
              case TICK -> Map.of("format", "checkbox");
              case CHOICE, NAME -> Map.of("format", "dropDown", "possibleValues", choices());
              case NAMES -> Map.of("format", "comboBox", "possibleValues", choices());
              case LINES -> Map.of("format", "textArea", "rows", lines);
              case LINE -> Map.of("placeholder", setting.type().hint());
            });
    options.put("isAdvanced", setting.advanced());
    return options;
  }

  /** A saved name that is gone stays on the list, and so stays chosen. */
  private List<Map<String, String>> choices() {
    if (setting.type() instanceof Choice choice) {
      return choice.options().stream().map(option -> option(option.key(), option.label())).toList();
    }
    List<Map<String, String>> choices = new ArrayList<>();
    Set<String> names = new LinkedHashSet<>(offered);
    if (setting.type() instanceof NamesType type) {
      names.addAll(type.parse(saved));
    } else {
      String hint = setting.type().hint();
      choices.add(option(NO_NAME, "(" + (hint.isEmpty() ? "none" : hint) + ")"));
      names.add(saved);
      names.remove("");
    }
    names.forEach(name -> choices.add(option(name, name)));
    return choices;
  }

  private static Map<String, String> option(String id, String label) {
    return Map.of("id", id, "text", label);
  }

  private static Shape shape(SettingType<?> type, String saved, boolean namesAreKnown) {
    if (type instanceof Flag) {
      return Shape.TICK;
    }
    if (type instanceof Choice) {
      return Shape.CHOICE;
    }
    if (namesAreKnown && type instanceof NamesType) {
      return Shape.NAMES;
    }
    if (namesAreKnown && type instanceof TextType) {
      return Shape.NAME;
    }
    // A browser drops the line breaks from a field of one line.
    return type instanceof ModelText || saved.contains("\n") ? Shape.LINES : Shape.LINE;
  }
}
