package org.popdyn.nodes.setting;

/**
 * A kind of value. Every value has a text form, which is what a command line gives. A dialog
 * chooses its field by the type.
 */
public sealed interface SettingType<T>
    permits Flag,
        WholeNumber,
        Decimal,
        OptionalDecimal,
        Choice,
        NumberList,
        OptionalMoment,
        MomentList,
        ColumnMatches,
        AxisRange,
        TextType,
        NamesType,
        ParameterValues,
        StateValues {
  /**
   * Reads and checks a value.
   *
   * @throws org.popdyn.engine.BadInputException with a sentence that says what is wrong
   */
  T parse(String text);

  /** Text that {@link #parse} reads back as the same value. */
  String format(T value);

  /** What an empty value stands for, or an example, in a few words. May be empty. */
  default String hint() {
    return "";
  }

  /** Whether the text is a list of {@link Items}, so that an option may be repeated. */
  default boolean isList() {
    return false;
  }
}
