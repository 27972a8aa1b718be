/** KNIME's tables as nodes read and write them. */
package org.popdyn.knime.table;
