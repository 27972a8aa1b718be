package org.popdyn.nodes.table;

/** The name and type of a table's column. */
public record Column(String name, Type type) {
  /** The types of column. An input column of dates, or of any other type, is seen as text. */
  public enum Type {
    NUMBER,
    TEXT,
    FLAG,
    DATE
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column date(String name) {
    return new Column(name, Type.DATE);
  }

  public boolean isNumber() {
    return type == Type.NUMBER;
  }
}
