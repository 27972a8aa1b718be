/** The nodes that build a model from its biology, typed in a dialog or read from tables. */
package org.popdyn.nodes.builder;
