/** Numeric matrices written as model text, so that they can be managed or have parameters. */
package org.popdyn.nodes.cells;
