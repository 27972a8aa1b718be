package org.popdyn.engine.language.compile;

import java.util.Locale;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.popdyn.engine.language.term.Arithmetic;
import org.popdyn.engine.language.term.Op;

/** What all generated classes have in common. */
final class Bytecode {
  private static final String OBJECT = Type.getInternalName(Object.class);

  private Bytecode() {}

  /** Begins a class that implements an interface, with its constructor. */
  static ClassWriter implementing(Class<?> face, int computed) {
    String name = Type.getInternalName(face);
    ClassWriter type = new ClassWriter(computed);
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, name + "Code", null, OBJECT, new String[] {name});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    finish(constructor);
    return type;
  }

  /** Replaces the arguments on the stack by the result. */
  static void operate(MethodVisitor code, Op op) {
    switch (op) {
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case EXP, LOG, SQRT, SIN, COS, TANH, ABS, MIN, MAX, FLOOR -> call(code, Math.class, op);
      default -> call(code, Arithmetic.class, op);
    }
  }

  private static void call(MethodVisitor code, Class<?> owner, Op op) {
    String name = op == Op.AT_MOST ? "atMost" : op.name().toLowerCase(Locale.ROOT);
    String descriptor = "(" + "D".repeat(op.arity()) + ")D";
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
