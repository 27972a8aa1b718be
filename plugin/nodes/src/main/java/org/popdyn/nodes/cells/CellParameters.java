package org.popdyn.nodes.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.demography.LifeCycles;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Role;
import org.popdyn.nodes.cells.MatrixText.Cell;
import org.popdyn.nodes.port.ModelSpec;

/**
 * Writes numeric matrices as model text whose rates are parameters: {@code survive_FROM_to_TO} and
 * {@code breed_FROM_to_TO}, followed by {@code _in_SEASON} if there are several seasons.
 *
 * <p>Seasons become one member. Other members keep their names, order and role, and those with the
 * same stages get the same parameters, which are 0 where a member lacks the rate. A matrix that
 * cannot be used, and model text, stay as they are.
 */
public final class CellParameters {
  /** No list could show more rates than this to any purpose. */
  private static final int MOST_LISTED = 5_000;

  private CellParameters() {}

  /** Whether the model is of numeric matrices, as opposed to text. */
  public static boolean isNumeric(Model model) {
    return model.typical() instanceof MatrixMember;
  }

  /**
   * Whether the model is, or may turn out to be, of numeric matrices. If so, the names of its
   * parameters cannot be checked before the run.
   */
  public static boolean mayBeNumeric(ModelSpec model) {
    return model.kind() == ModelKind.MATRIX
        && model.names() == null
        && model.parameters().isEmpty();
  }

  /** The model with a parameter for each rate that is not zero. */
  public static Model of(Model model) {
    return write(model, all -> all);
  }

  /**
   * The model with parameters for the named rates alone, in that order. Names of stages are passed
   * over, and any other name is refused.
   */
  public static Model of(Model model, Collection<String> names) {
    if (!isNumeric(model)) {
      return model;
    }
    model.typical().requireUsable();
    List<String> rates = rates(names, model.typical().states());
    return write(
        model,
        all -> {
          Map<String, Cell> named = new LinkedHashMap<>();
          for (String name : rates) {
            if (!all.containsKey(name)) {
              throw new BadInputException(
                  "The matrix has no rate "
                      + Names.quote(name)
                      + ". Its rates are its cells that are not zero."
                      + Names.suggest(name, all.keySet()));
            }
            named.put(name, all.get(name));
          }
          return named;
        });
  }

  /**
   * What is known of the result of {@link #of(Model, Collection)}, or null if too little is. Which
   * cells are zero is never known beforehand, so there is no such spec for {@link #of(Model)}.
   */
  public static @Nullable ModelSpec foretell(ModelSpec model, Collection<String> names) {
    if (!mayBeNumeric(model)) {
      return model;
    }
    ModelSpec text = MatrixText.foretell(model);
    List<String> defined = text.names();
    if (defined == null) {
      return null;
    }
    Map<String, Double> values = new LinkedHashMap<>();
    rates(names, requireNonNull(text.states())).forEach(name -> values.put(name, Double.NaN));
    return new ModelSpec(
        text.kind(),
        text.role(),
        text.members(),
        text.states(),
        values,
        text.outputs(),
        text.inputs(),
        Stream.concat(defined.stream(), values.keySet().stream()).toList(),
        text.clock());
  }

  /**
   * The rates of numeric matrices by name, with NaN for one that differs between the matrices.
   * There are none for model text, or if they are too many to list.
   */
  static Map<String, Double> values(Model model) {
    boolean seasons = model.role() == Role.SEASONS && model.members().size() > 1;
    List<MatrixMember> matrices = usable(model);
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, Integer> holders = new HashMap<>();
    for (MatrixMember matrix : matrices) {
      for (Rate rate : Rate.of(matrix)) {
        String name = rate.name(matrix.states()) + (seasons ? "_in_" + matrix.name() : "");
        values.merge(name, rate.value(), (one, other) -> one.equals(other) ? one : Double.NaN);
        holders.merge(name, 1, Integer::sum);
        if (values.size() > MOST_LISTED) {
          return Map.of();
        }
      }
    }
    values.replaceAll(
        (name, value) ->
            seasons || Objects.equals(holders.get(name), matrices.size()) ? value : Double.NaN);
    return values;
  }

  private static List<String> rates(Collection<String> names, List<String> stages) {
    return names.stream().filter(name -> !stages.contains(name)).distinct().toList();
  }

  private static Model write(Model model, UnaryOperator<Map<String, Cell>> choice) {
    if (!isNumeric(model)) {
      return model;
    }
    if (model.role() == Role.SEASONS && model.members().size() > 1) {
      List<MatrixMember> seasons = model.seasons();
      Map<String, Cell> cells = new LinkedHashMap<>();
      for (int season = 0; season < seasons.size(); season++) {
        add(cells, seasons.get(season), season, "_in_" + seasons.get(season).name());
      }
      return model.only(
          MatrixText.of(LifeCycles.ALL_SEASONS, seasons, model.clock(), choice.apply(cells)));
    }
    Map<List<String>, Map<String, Cell>> byStages = new HashMap<>();
    for (MatrixMember matrix : usable(model)) {
      add(
          byStages.computeIfAbsent(matrix.states(), stages -> new LinkedHashMap<>()),
          matrix,
          0,
          "");
    }
    byStages.replaceAll((stages, cells) -> choice.apply(cells));
    return model.map(
        member ->
            member instanceof MatrixMember matrix && matrix.problem() == null
                ? MatrixText.of(
                    matrix.name(),
                    List.of(matrix),
                    model.clock(),
                    requireNonNull(byStages.get(matrix.states())))
                : member);
  }

  private static List<MatrixMember> usable(Model model) {
    List<MatrixMember> usable = new ArrayList<>();
    for (Member member : model.members()) {
      if (member instanceof MatrixMember matrix && matrix.problem() == null) {
        usable.add(matrix);
      }
    }
    return usable;
  }

  private static void add(Map<String, Cell> cells, MatrixMember matrix, int season, String ending) {
    List<String> stages = matrix.states();
    for (Rate rate : Rate.of(matrix)) {
      String name = rate.name(stages) + ending;
      Cell cell = new Cell(season, rate.absent());
      Cell earlier = cells.putIfAbsent(name, cell);
      if ((earlier != null && !earlier.equals(cell)) || stages.contains(name)) {
        throw new BadInputException(
            "The rate from %s to %s would be the parameter %s, but that name is taken. Rename one of the stages."
                .formatted(
                    Names.quote(stages.get(rate.from())),
                    Names.quote(stages.get(rate.to())),
                    Names.quote(name)));
      }
    }
  }
}
