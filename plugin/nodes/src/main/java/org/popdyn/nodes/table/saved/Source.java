package org.popdyn.nodes.table.saved;

import java.util.List;
import java.util.function.Consumer;

/**
 * The rows below a table's headings, also the empty ones.
 *
 * @param name what messages call the table
 * @param headings a name for each column, which may be empty
 * @param rows visits the rows, anew at each call
 */
public record Source(String name, List<String> headings, Consumer<Consumer<SavedRow>> rows) {}
