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

  /** The output of any plot. */
  public static final Port IMAGE = new Port("image", Type.IMAGE, false);

  public static Port table(String key) {
    return new Port(key, Type.TABLE, false);
  }

  public static Port optionalTable(String key) {
    return new Port(key, Type.TABLE, true);
  }
}
