package org.popdyn.nodes;

import java.util.List;
import java.util.Optional;
import org.popdyn.nodes.api.Node;

/** Every node, in the order in which lists show them. */
public final class Nodes {
  private static final List<Node> ALL = List.of();

  private Nodes() {}

  public static List<Node> all() {
    return ALL;
  }

  public static Optional<Node> withId(String id) {
    return ALL.stream().filter(node -> node.definition().id().equals(id)).findFirst();
  }
}
