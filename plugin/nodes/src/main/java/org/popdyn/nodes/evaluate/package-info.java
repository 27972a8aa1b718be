/** The node that tabulates expressions of a model. */
package org.popdyn.nodes.evaluate;
