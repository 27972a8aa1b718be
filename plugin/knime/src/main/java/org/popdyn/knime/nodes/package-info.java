/** One factory for each node. Their names are saved in workflows, so they never change. */
package org.popdyn.knime.nodes;
