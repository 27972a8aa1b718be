package org.popdyn.knime.web.form;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.BadInputException;

/** JSON as maps, lists and plain values, which is how KNIME hands it over. */
final class Json {
  private static final Gson GSON = new Gson();

  private Json() {}

  static String write(Object tree) {
    return GSON.toJson(tree);
  }

  static Map<?, ?> read(String text) {
    try {
      return object(GSON.fromJson(text, Object.class));
    } catch (JsonParseException e) {
      throw garbled();
    }
  }

  static Map<?, ?> object(@Nullable Object tree) {
    if (tree instanceof Map<?, ?> members) {
      return members;
    }
    throw garbled();
  }

  static BadInputException garbled() {
    return new BadInputException(
        "The dialog sent settings that PopDyn cannot read. Open it again.");
  }
}
