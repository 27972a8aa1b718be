/** The contract between a node and its hosts, KNIME and the command line. */
package org.popdyn.nodes.api;
