package org.popdyn.nodes.setting;

/** A type whose value is the text itself. */
public sealed interface TextType extends SettingType<String>
    permits Text, ColumnName, MemberName, StateName, ParameterName, ModelText {
  @Override
  default String parse(String text) {
    return text;
  }

  @Override
  default String format(String value) {
    return value;
  }
}
