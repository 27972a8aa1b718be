/** The list of all nodes. The nodes themselves are in the packages below, one class each. */
package org.popdyn.nodes;
