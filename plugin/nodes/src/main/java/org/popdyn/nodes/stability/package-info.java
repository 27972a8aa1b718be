/** Stability Check, and what the analyses of equilibria and cycles share. */
package org.popdyn.nodes.stability;
