package org.popdyn.knime.web;

import org.popdyn.nodes.api.Node;

/**
 * What a web dialog needs of a factory. KNIME gives such a dialog only to a factory that implements
 * one of its internal interfaces, and could load none of our nodes if that interface were gone. So
 * this bundle names none. Its fragment has a type of this name that does, earlier on the class
 * path, and attaches only to versions of KNIME for which it is proven.
 */
public interface WebDialogSocket {
  Node node();
}
