/** The nodes that follow a model through time. */
package org.popdyn.nodes.solve;
