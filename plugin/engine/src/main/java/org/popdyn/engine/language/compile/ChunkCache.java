package org.popdyn.engine.language.compile;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Loads bytecode, and keeps the chunks and loops that were last asked for. A model that is run
 * again with other parameter values so meets code that HotSpot has already compiled.
 */
final class ChunkCache {
  private static final int MOST = 256;
  private static final Map<ByteBuffer, Object> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private ChunkCache() {}

  static synchronized <T> T of(byte[] bytecode, Class<T> face) {
    Object chunk = KEPT.computeIfAbsent(ByteBuffer.wrap(bytecode), unused -> define(bytecode));
    if (KEPT.size() > MOST) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return face.cast(chunk);
  }

  /**
   * A hidden class shares this class's loader, so it links inside an OSGi bundle, and it is
   * unloaded once nothing holds it.
   */
  private static Object define(byte[] bytecode) {
    try {
      Class<?> hidden = MethodHandles.lookup().defineHiddenClass(bytecode, true).lookupClass();
      return hidden.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Generated code does not load", e);
    }
  }
}
