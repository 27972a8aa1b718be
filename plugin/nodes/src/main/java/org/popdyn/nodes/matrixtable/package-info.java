/** Reads projection matrices from tables, and checks them in a demographer's terms. */
package org.popdyn.nodes.matrixtable;
