package org.popdyn.nodes.published;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * An entry of the catalogue.
 *
 * @param id what users type and workflows save; it never changes
 * @param variants the options that this model has
 * @param text the model text for the chosen options
 */
public record PublishedModel(
    String id, String title, Set<Variant> variants, Function<Map<Variant, String>, String> text) {}
