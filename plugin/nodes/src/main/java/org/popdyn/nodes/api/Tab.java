package org.popdyn.nodes.api;

/**
 * A further page of a node's dialog.
 *
 * @param keys a regular expression for the keys of the settings on it
 */
public record Tab(String title, String keys) {
  /** The title of the first page, which holds all other settings. */
  public static final String FIRST = "Main";

  /** The page that every plot has. */
  public static final Tab LOOK =
      new Tab(
          "Labels and size",
          "title|.*-label|[xy]-(from|to)|legend.*|line-styles|panel-letters|no-(grid|note)|(print-)?(width|height)|dpi|type-size");

  /** The page for a node that only sometimes needs another model than the one that it is given. */
  public static final Tab MODEL =
      new Tab("Parameters and start", "set|initial|matrix|at|state-(names|values)");
}
