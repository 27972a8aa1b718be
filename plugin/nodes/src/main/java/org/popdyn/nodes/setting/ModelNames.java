package org.popdyn.nodes.setting;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popdyn.nodes.port.ModelSpec;

/**
 * Some names of the model at the node's input, which a dialog offers to tick.
 *
 * @param offered those that may be chosen, or null while they are unknown
 * @param what what they are, such as "parameter"
 */
public record ModelNames(
    Function<ModelSpec, @Nullable List<String>> offered, String what, String hint)
    implements NamesType {}
