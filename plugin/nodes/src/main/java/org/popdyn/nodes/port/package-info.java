/** The ports of a node, and what is known of their content before it runs. */
package org.popdyn.nodes.port;
