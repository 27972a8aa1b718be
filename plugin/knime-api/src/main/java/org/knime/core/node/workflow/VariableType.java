package org.knime.core.node.workflow;

/** The type of a flow variable. */
public abstract class VariableType<T> {
  /** A variable does not fit an entry of the settings. */
  public static final class InvalidConfigEntryException extends Exception {}

  public native String getIdentifier();

  /** Text, which the other plain types can be read as. */
  public static final class StringType extends VariableType<String> {
    public static final StringType INSTANCE = null;
  }
}
