package org.popdyn.engine.language.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.popdyn.engine.language.term.Op;
import org.popdyn.engine.language.term.Term;

/**
 * Writes the bytecode of one chunk. Both sides of an {@code if} are computed and one is chosen, so
 * the code has no branches.
 */
final class ChunkWriter {
  /** A step takes under 40 bytes, and HotSpot does not compile a method of over 8,000. */
  private static final int STEPS_PER_CHUNK = 200;

  private static final int TIME = 1;
  private static final int STATE = 3;
  private static final int FRAME = 4;
  private static final int RESULTS = 5;
  private static final int CALLS = 6;
  private static final int RECORD = 7;
  private static final int FIRST_LOCAL = 8;

  private final ClassWriter type = Bytecode.implementing(Chunk.class, ClassWriter.COMPUTE_MAXS);
  private final MethodVisitor code;
  private final Map<Term, Integer> slots;
  private final List<Term> sites;
  private final Map<Term, Integer> locals = new HashMap<>();
  private boolean hasRecord;

  /**
   * Code that computes terms in the given order and then stores the results.
   *
   * @param slots the places in the frame; gains the terms that are needed beyond their own chunk
   * @param sites gains the terms for which the code calls out
   */
  static Chunk[] write(
      List<Term> computed, List<Term> results, Map<Term, Integer> slots, List<Term> sites) {
    int steps = computed.size() + results.size();
    Map<Term, Integer> home = new HashMap<>();
    for (int step = 0; step < steps; step++) {
      boolean computes = step < computed.size();
      List<Term> operands =
          computes ? computed.get(step).arguments() : List.of(results.get(step - computed.size()));
      int chunk = step / STEPS_PER_CHUNK;
      for (Term operand : operands) {
        if (home.getOrDefault(operand, chunk) != chunk) {
          slots.putIfAbsent(operand, slots.size());
        }
      }
      if (computes) {
        home.put(computed.get(step), chunk);
      }
    }
    List<Chunk> chunks = new ArrayList<>();
    for (int first = 0; first < steps; first += STEPS_PER_CHUNK) {
      ChunkWriter writer = new ChunkWriter(slots, sites);
      for (int step = first; step < Math.min(steps, first + STEPS_PER_CHUNK); step++) {
        if (step < computed.size()) {
          writer.compute(computed.get(step));
        } else {
          writer.store(RESULTS, step - computed.size(), results.get(step - computed.size()));
        }
      }
      chunks.add(writer.define());
    }
    return chunks.toArray(new Chunk[0]);
  }

  private ChunkWriter(Map<Term, Integer> slots, List<Term> sites) {
    this.sites = sites;
    this.slots = slots;
    String descriptor = "(D[D[D[D" + Type.getDescriptor(Calls.class) + ")V";
    code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", descriptor, null, null);
  }

  private void compute(Term term) {
    if (term.op() == Op.RECORDED) {
      readRecord(term);
    } else if (term.op().isInput() || term.op() == Op.TABLE) {
      callOut(term);
    } else {
      term.arguments().forEach(this::load);
      Bytecode.operate(code, term.op());
    }
    keep(term);
  }

  private void readRecord(Term term) {
    if (!hasRecord) {
      hasRecord = true;
      code.visitVarInsn(Opcodes.ALOAD, CALLS);
      code.visitMethodInsn(
          Opcodes.INVOKEINTERFACE, Type.getInternalName(Calls.class), "record", "()[D", true);
      code.visitVarInsn(Opcodes.ASTORE, RECORD);
    }
    address(RECORD, term.index());
    load(term.argument(0));
    code.visitInsn(Opcodes.D2I);
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(Opcodes.DALOAD);
  }

  private void callOut(Term term) {
    code.visitVarInsn(Opcodes.ALOAD, CALLS);
    code.visitLdcInsn(sites.size());
    sites.add(term);
    term.arguments().forEach(this::load);
    for (int unused = term.arguments().size(); unused < 2; unused++) {
      code.visitInsn(Opcodes.DCONST_0);
    }
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE, Type.getInternalName(Calls.class), "call", "(IDD)D", true);
  }

  private void keep(Term term) {
    int local = FIRST_LOCAL + 2 * locals.size();
    code.visitVarInsn(Opcodes.DSTORE, local);
    locals.put(term, local);
    Integer slot = slots.get(term);
    if (slot != null) {
      store(FRAME, slot, term);
    }
  }

  private void store(int array, int index, Term term) {
    address(array, index);
    load(term);
    code.visitInsn(Opcodes.DASTORE);
  }

  private void load(Term term) {
    Integer local = locals.get(term);
    if (local != null) {
      code.visitVarInsn(Opcodes.DLOAD, local);
    } else if (term.op() == Op.CONSTANT && !slots.containsKey(term)) {
      code.visitLdcInsn(term.value());
    } else if (term.op() == Op.TIME) {
      code.visitVarInsn(Opcodes.DLOAD, TIME);
    } else {
      boolean present = term.op() == Op.STATE;
      address(present ? STATE : FRAME, present ? term.index() : requireNonNull(slots.get(term)));
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  private void address(int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitLdcInsn(index);
  }

  private Chunk define() {
    Bytecode.finish(code);
    return ChunkCache.of(type.toByteArray(), Chunk.class);
  }
}
