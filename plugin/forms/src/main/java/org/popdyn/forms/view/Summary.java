package org.popdyn.forms.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.ModelKind;
import org.popdyn.engine.Names;
import org.popdyn.engine.model.Clock;
import org.popdyn.engine.model.MatrixMember;
import org.popdyn.engine.model.Member;
import org.popdyn.engine.model.Model;
import org.popdyn.engine.model.Series;
import org.popdyn.engine.model.Uncertainty;
import org.popdyn.nodes.port.ModelSpec;

/** Says in words what a Model port holds. */
public final class Summary {
  private Summary() {}

  static String of(ModelSpec spec) {
    return content(spec) + calendar(spec.clock());
  }

  private static String content(ModelSpec spec) {
    String phrase = spec.kind().phrase();
    String kind = phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    List<String> members = spec.members();
    if (members != null && members.size() == 1) {
      return kind + ".";
    }
    String count = members == null ? "" : members.size() + " ";
    String several = spec.kind() == ModelKind.MATRIX ? "matrices" : "models";
    return switch (spec.role()) {
      case BATCH -> members == null ? kind + "." : count + "separate " + several + ".";
      case SEASONS -> kind + " of " + count + "seasons, applied in order in each time step.";
      case ENVIRONMENTS ->
          kind + " of " + count + "environments, which are alternatives for a time step.";
    };
  }

  public static String of(Model model) {
    StringBuilder text = new StringBuilder(of(ModelSpec.of(model)));
    long unusable = model.members().stream().filter(Summary::isUnusable).count();
    if (unusable > 0 && model.members().size() > 1) {
      text.append(' ').append(unusable).append(" of them cannot be used.");
    }
    if (!model.series().isEmpty()) {
      List<String> names = model.series().stream().map(Series::name).toList();
      text.append(" Attached series: ").append(Names.list(names)).append('.');
    }
    Uncertainty fitted = model.uncertainty();
    if (fitted != null) {
      text.append(" It carries the uncertainty of ")
          .append(Names.list(fitted.parameters()))
          .append('.');
    }
    List<String> lacking = new ArrayList<>(model.inputs());
    model.series().forEach(series -> lacking.remove(series.name()));
    if (!lacking.isEmpty()) {
      text.append(" Set Parameters must still attach a series for ")
          .append(Names.list(lacking))
          .append('.');
    }
    return text.toString();
  }

  private static String calendar(@Nullable Clock clock) {
    if (clock == null) {
      return "";
    }
    return clock.equals(Clock.YEARS)
        ? " Time is the calendar year."
        : " Time counts "
            + clock.unit().name().toLowerCase(Locale.ROOT)
            + "s from "
            + clock.origin()
            + ".";
  }

  static boolean isUnusable(Member member) {
    return member instanceof MatrixMember matrix && matrix.problem() != null;
  }

  /** The user's word for one member. */
  static String member(ModelSpec spec) {
    return switch (spec.role()) {
      case BATCH -> spec.kind() == ModelKind.MATRIX ? "Matrix" : "Model";
      case SEASONS -> "Season";
      case ENVIRONMENTS -> "Environment";
    };
  }

  static String states(ModelKind kind) {
    return kind == ModelKind.MATRIX ? "Stage" : "State";
  }
}
