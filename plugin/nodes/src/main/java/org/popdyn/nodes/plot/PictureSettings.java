package org.popdyn.nodes.plot;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.plot.content.Print;
import org.popdyn.nodes.plot.content.Size;
import org.popdyn.nodes.setting.BadSettingException;
import org.popdyn.nodes.setting.Choice;
import org.popdyn.nodes.setting.Choice.Option;
import org.popdyn.nodes.setting.Decimal;
import org.popdyn.nodes.setting.Flag;
import org.popdyn.nodes.setting.OptionalDecimal;
import org.popdyn.nodes.setting.Setting;
import org.popdyn.nodes.setting.Settings;
import org.popdyn.nodes.setting.Text;
import org.popdyn.nodes.setting.WholeNumber;

/** The settings of title, legend and size, which all plots share. */
final class PictureSettings {
  private static final String AUTO = "auto";
  private static final String PATTERNS = "patterns";

  static final Setting<String> TITLE = Setting.of("title", "Title", new Text("no title"));
  static final Setting<String> COLOUR_LABEL =
      Setting.of("colour-label", "Colour bar label", new Text("what the colours show"));

  static final Setting<String> LEGEND =
      Setting.of(
              "legend",
              "Legend",
              Choice.of(
                  new Option(AUTO, "Where it fits best"),
                  new Option("right", "To the right"),
                  new Option("below", "Below"),
                  new Option("none", "None")),
              AUTO)
          .asAdvanced();
  static final Setting<String> LEGEND_TITLE =
      Setting.of("legend-title", "Heading of the legend", new Text("the group column, if any"))
          .when(settings -> !settings.get(LEGEND).equals("none"))
          .asAdvanced();
  static final Setting<String> LINE_STYLES =
      Setting.of(
              "line-styles",
              "Tell lines apart by",
              Choice.of(
                  new Option(AUTO, "Colour, and in print also pattern"),
                  new Option("colours", "Colour"),
                  new Option(PATTERNS, "Colour and pattern, for grey print")),
              AUTO)
          .asAdvanced();
  static final Setting<Boolean> PANEL_LETTERS =
      Setting.of("panel-letters", "Letter the panels", new Flag(), false).asAdvanced();
  static final Setting<Boolean> NO_GRID =
      Setting.of("no-grid", "Leave out the grid lines", new Flag(), false).asAdvanced();
  static final Setting<Boolean> NO_NOTE =
      Setting.of("no-note", "Leave out the note under the plot", new Flag(), false).asAdvanced();

  static final Setting<OptionalDouble> PRINT_WIDTH =
      Setting.of(
          "print-width",
          "Printed width in mm",
          new OptionalDecimal(new Decimal(30, 1000), "a size in pixels, or such as 85"));
  static final Setting<OptionalDouble> PRINT_HEIGHT =
      inPrint(
          Setting.of(
              "print-height",
              "Printed height in mm",
              new OptionalDecimal(new Decimal(20, 1000), "to suit the picture")));
  static final Setting<Integer> DPI =
      inPrint(Setting.of("dpi", "Resolution in dpi", new WholeNumber(72, 2400), Print.USUAL_DPI));
  static final Setting<Double> TYPE_SIZE =
      inPrint(
          Setting.of(
              "type-size", "Type size in points", new Decimal(5, 36), Print.USUAL_TYPE_SIZE));

  static final Setting<Integer> WIDTH = width(1600);

  /** The width of a plot whose panels are about square. */
  static final Setting<Integer> PLANE_WIDTH = width(1200);

  static final Setting<Integer> HEIGHT =
      inPixels(Setting.of("height", "Height in pixels", new WholeNumber(200, Size.LONGEST), 1000));

  /** The height of a plot that can choose its own. */
  static final Setting<OptionalDouble> FREE_HEIGHT =
      inPixels(
          Setting.of(
              "height",
              "Height in pixels",
              new OptionalDecimal(new Decimal(200, Size.LONGEST), "to suit the picture")));

  private PictureSettings() {}

  private static Setting<Integer> width(int usual) {
    return inPixels(
        Setting.of("width", "Width in pixels", new WholeNumber(320, Size.LONGEST), usual));
  }

  private static boolean isPrinted(Settings settings) {
    return settings.get(PRINT_WIDTH).isPresent();
  }

  private static <T> Setting<T> inPrint(Setting<T> setting) {
    return setting.when(PictureSettings::isPrinted).asAdvanced();
  }

  private static <T> Setting<T> inPixels(Setting<T> setting) {
    return setting.when(settings -> !isPrinted(settings)).asAdvanced();
  }

  /** A plot's own settings, and then those of its title, axes, looks and size. */
  static List<Setting<?>> after(
      List<Setting<?>> own,
      List<Setting<?>> axes,
      List<Setting<?>> looks,
      Setting<Integer> width,
      Setting<?> height) {
    return Stream.<List<Setting<?>>>of(own, List.of(TITLE), axes, looks, sizes(width, height))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Setting<?>> sizes(Setting<Integer> width, Setting<?> height) {
    return List.of(PRINT_WIDTH, PRINT_HEIGHT, DPI, TYPE_SIZE, width, height);
  }

  /** The settings of the legend and of the panels, with any others that a plot can use. */
  static List<Setting<?>> looks(Setting<?>... others) {
    return Stream.concat(Stream.<Setting<?>>of(LEGEND, LEGEND_TITLE, NO_GRID), Stream.of(others))
        .toList();
  }

  /** Whether lines must differ without their colours. */
  static boolean isPatterned(Settings settings) {
    String chosen = settings.get(LINE_STYLES);
    return chosen.equals(AUTO) ? isPrinted(settings) : chosen.equals(PATTERNS);
  }

  /** The user's text, or else the usual one. */
  static String text(Settings settings, Setting<String> setting, String usual) {
    return settings.get(setting).isBlank() ? usual : settings.get(setting);
  }

  /** The size on paper, or null if it is given in pixels. */
  static @Nullable Print print(Settings settings) {
    if (!isPrinted(settings)) {
      return null;
    }
    try {
      return new Print(
          settings.get(PRINT_WIDTH).getAsDouble(),
          settings.get(PRINT_HEIGHT).orElse(Print.TO_SUIT),
          settings.get(DPI),
          settings.get(TYPE_SIZE));
    } catch (IllegalArgumentException e) {
      throw new BadSettingException(PRINT_WIDTH, String.valueOf(e.getMessage()));
    }
  }
}
