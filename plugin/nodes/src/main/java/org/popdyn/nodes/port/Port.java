package org.popdyn.nodes.port;

/**
 * An input or output of a node.
 *
 * @param key the option that names an input's file, or the value of {@code --output}
 * @param optional whether an input may be left unconnected
 */
public record Port(String key, Type type, boolean optional) {
  /** What a port carries. */
  public enum Type {
    TABLE,
    MODEL,
    IMAGE
  }

  /** The model input or output of any node that has one. */
  public static final Port MODEL = new Port("model", Type.MODEL, false);

  /** The model input of a node that can do without one. It matches {@link #MODEL}. */
  public static final Port OPTIONAL_MODEL = new Port("model", Type.MODEL, true);

  /** The output of any plot. */
  public static final Port IMAGE = new Port("image", Type.IMAGE, false);

  public static Port table(String key) {
    return new Port(key, Type.TABLE, false);
  }

  public static Port optionalTable(String key) {
    return new Port(key, Type.TABLE, true);
  }

  /** Whether the two have the same key and type, though one may be optional and the other not. */
  public boolean matches(Port other) {
    return key.equals(other.key) && type == other.type;
  }
}
