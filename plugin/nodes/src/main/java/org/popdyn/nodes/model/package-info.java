/** The nodes that make or change a model. */
package org.popdyn.nodes.model;
