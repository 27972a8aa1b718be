/**
 * From a table as somebody saved it to the clean one that nodes read, in the same way for files and
 * for KNIME. docs/tables.md has the rules.
 */
package org.popdyn.nodes.table.saved;
