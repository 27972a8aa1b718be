package org.popdyn.engine.language.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.objectweb.asm.ClassReader;
import org.popdyn.engine.language.Equations;
import org.popdyn.engine.language.term.Arithmetic;

/** A stranger's model is compiled, so the code must be able to do nothing but arithmetic. */
@Isolated("Other tests would push its code out of the cache")
class GeneratedCodeTest {
  private static final String STRANGE = "java/lang/Runtime";
  private static final String EVERY_OPERATION =
      """
      let `java/lang/Runtime` = exp(x) + log(x) - sqrt(x) * sin(x) / cos(x) + tanh(-x)^x + abs(x)
      x' = if(x < 1 and x <= 2 or not x == t, min(x, t), max(x, floor(x))) + mod(`java/lang/Runtime`, x)
      """;

  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;

  /** The kinds of constant that name no string, field, method handle or dynamic call. */
  private static final List<Integer> HARMLESS = List.of(1, 3, 6, 7, METHOD, INTERFACE_METHOD, 12);

  private static final String OURS = "org/popdyn/engine/language/";

  @Test
  void itCallsOnlyArithmeticAndHoldsNoTextOfTheModel() throws ReflectiveOperationException {
    Equations plain = Equations.parse(EVERY_OPERATION);
    plain.compile(plain.updates());
    assertThat(new LaneKernel(plain.updates(), 1).registers()).isPositive();
    Equations delayed =
        Equations.parse("input `" + STRANGE + "`\nx' = x(t - 1) * `" + STRANGE + "`");
    delayed.compile(delayed.updates());

    Set<String> called = new TreeSet<>();
    for (byte[] code : generated()) {
      assertThat(new String(code, ISO_8859_1)).doesNotContain(STRANGE);
      called.addAll(calledBy(new ClassReader(code)));
    }
    assertThat(called)
        .contains("java/lang/Math.exp", OURS + "compile/Calls.call")
        .allMatch(
            member ->
                member.matches("java/lang/Math\\.(exp|log|sqrt|sin|cos|tanh|abs|min|max|floor)")
                    || member.equals("java/lang/Object.<init>")
                    || member.matches(OURS + "compile/Calls\\.(call|record)")
                    || member.startsWith(Arithmetic.class.getName().replace('.', '/') + "."));
  }

  /** Every call of a class is among its constants. */
  private static List<String> calledBy(ClassReader type) {
    List<String> members = new ArrayList<>();
    char[] scratch = new char[type.getMaxStringLength()];
    for (int i = 1; i < type.getItemCount(); i++) {
      int place = type.getItem(i);
      // A double takes two places, of which the second is empty.
      int kind = place == 0 ? HARMLESS.get(0) : type.readByte(place - 1);
      assertThat(kind).isIn(HARMLESS);
      if (kind == METHOD || kind == INTERFACE_METHOD) {
        int name = type.getItem(type.readUnsignedShort(place + 2));
        members.add(type.readClass(place, scratch) + "." + type.readUTF8(name, scratch));
      }
    }
    return members;
  }

  /** All code is loaded through the cache, so this also sees what other tests have compiled. */
  private static List<byte[]> generated() throws ReflectiveOperationException {
    Field kept = ChunkCache.class.getDeclaredField("KEPT");
    kept.setAccessible(true);
    synchronized (ChunkCache.class) {
      return ((Map<?, ?>) kept.get(null))
          .keySet().stream().map(code -> ((ByteBuffer) code).array()).toList();
    }
  }
}
