package org.popdyn.engine.language.compile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.popdyn.engine.language.term.Curve;
import org.popdyn.engine.language.term.Term;

/**
 * Writes the bytecode of one loop. It names no register and no number, so loops of one shape, as
 * the stages of a long life table give, are one class. Its places are those of the loaded terms,
 * the stored ones and the shared ones.
 */
final class LoopWriter {
  private static final int REGISTERS = 1;
  private static final int SHARED = 2;
  private static final int PLACES = 3;
  private static final int LANES = 4;
  private static final int LANE = 5;
  private static final int FIRST_ARRAY = 6;

  private final ClassWriter type = Bytecode.implementing(Loop.class, ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code =
      type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[D[II)V", null, null);

  private final Map<Term, Integer> locals = new HashMap<>();
  private final LoopBody body;
  private final int arrays;

  private LoopWriter(LoopBody body) {
    this.body = body;
    arrays = body.loaded.size() + body.stored.size();
  }

  static Loop write(LoopBody body) {
    if (!body.readsTable()) {
      return new LoopWriter(body).loop();
    }
    Curve curve = body.computed.get(0).curve();
    return (registers, shared, places, lanes) -> {
      for (int i = 0; i < lanes; i++) {
        registers[places[1]][i] = curve.value(registers[places[0]][i]);
      }
    };
  }

  private Loop loop() {
    int place = 0;
    for (; place < arrays; place++) {
      address(REGISTERS, place);
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, FIRST_ARRAY + place);
    }
    for (Term term : body.shared) {
      address(SHARED, place++);
      code.visitInsn(Opcodes.DALOAD);
      keep(term);
    }
    Label test = new Label();
    Label end = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, LANE);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, LANE);
    code.visitVarInsn(Opcodes.ILOAD, LANES);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    lane();
    code.visitIincInsn(LANE, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
    Bytecode.finish(code);
    return ChunkCache.of(type.toByteArray(), Loop.class);
  }

  /** All is read before anything is written, as HotSpot cannot tell the arrays apart. */
  private void lane() {
    int array = FIRST_ARRAY;
    for (Term term : body.loaded) {
      element(array++);
      code.visitInsn(Opcodes.DALOAD);
      keep(term);
    }
    for (Term term : body.computed) {
      term.arguments().forEach(this::load);
      Bytecode.operate(code, term.op());
      keep(term);
    }
    for (Term term : body.stored) {
      element(array++);
      load(term);
      code.visitInsn(Opcodes.DASTORE);
    }
  }

  private void address(int array, int place) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ALOAD, PLACES);
    code.visitLdcInsn(place);
    code.visitInsn(Opcodes.IALOAD);
  }

  private void element(int array) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, LANE);
  }

  private void keep(Term term) {
    int local = FIRST_ARRAY + arrays + 2 * locals.size();
    code.visitVarInsn(Opcodes.DSTORE, local);
    locals.put(term, local);
  }

  private void load(Term term) {
    code.visitVarInsn(Opcodes.DLOAD, requireNonNull(locals.get(term)));
  }
}
