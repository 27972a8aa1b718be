package org.popdyn.forms.field;

import javax.swing.JComponent;
import org.popdyn.nodes.setting.Settings;

/** The editor of one setting. It is made for one saved value and one state of the node's inputs. */
public interface Field {
  /** The room that a field can use. */
  enum Shape {
    /** One line, beside its label. */
    LINE,
    /** Beside its label, and as tall as there is room for. */
    LIST,
    /** The whole width and height, under its label. */
    PAGE
  }

  JComponent component();

  /**
   * The value in its setting's text form, with any edit that is under way.
   *
   * @throws org.popdyn.engine.BadInputException if what is entered has no such form
   */
  String text();

  default Shape shape() {
    return Shape.LINE;
  }

  /** Ends any edit that is under way, and keeps it. */
  default void commit() {}

  /** Brings what the field offers in line with the other settings. */
  default void follow(Settings settings) {}

  /** What is amiss with a value that can be saved all the same, or nothing. */
  default String warning() {
    return "";
  }

  /** How to fill the field in, where it cannot show that itself, or nothing. */
  default String advice() {
    return "";
  }

  /** Whether the field shows its setting's label, so that the form need not. */
  default boolean labelsItself() {
    return false;
  }

  /** Whether the field is showing faults of its own, so that the form need not repeat them. */
  default boolean listsFaults() {
    return false;
  }
}
