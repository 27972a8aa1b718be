/** The settings that choose one quantity of a model, for the nodes that vary its parameters. */
package org.popdyn.nodes.measure;
