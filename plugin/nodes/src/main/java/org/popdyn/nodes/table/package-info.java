/** Tables as nodes see them, whether they come from KNIME or from a file. */
package org.popdyn.nodes.table;
