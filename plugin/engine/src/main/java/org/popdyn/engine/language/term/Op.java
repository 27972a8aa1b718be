package org.popdyn.engine.language.term;

/** What a term does with its arguments. Truth is 1, falsehood 0, and NaN stays NaN. */
public enum Op {
  CONSTANT(0),
  PARAMETER(0),
  TIME(0),
  STATE(0),
  /** A state at an earlier time. The argument is the delay. */
  PAST(1),
  /** A state at a time that is not a fixed delay ago. The argument is that time. */
  PAST_AT(1),
  /** The curve of an input or a history table, at the argument. */
  TABLE(1),
  /** The integral of the term's body between the two arguments. */
  INTEGRAL(2),
  /** The variable of an integral. */
  VARIABLE(0),
  /** A number that a solver holds constant through a step. */
  HELD(0),
  /** A number in a solver's record of the past, at the argument plus the term's index. */
  RECORDED(1),
  NEGATE(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  EXP(1),
  LOG(1),
  SQRT(1),
  SIN(1),
  COS(1),
  TANH(1),
  ABS(1),
  MIN(2),
  MAX(2),
  FLOOR(1),
  MOD(2),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  AND(2),
  OR(2),
  NOT(1),
  CHOOSE(3);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** Whether the value is given from outside, rather than computed from the arguments. */
  public boolean isInput() {
    return arity == 0 || this == PAST || this == PAST_AT || this == INTEGRAL || this == RECORDED;
  }

  /** Whether this is a state, now or at another time. */
  public boolean readsState() {
    return this == STATE || readsPast();
  }

  /** Whether this is a state at another time. */
  public boolean readsPast() {
    return this == PAST || this == PAST_AT;
  }

  /** Whether this adds, subtracts or negates. */
  public boolean sums() {
    return this == ADD || this == SUBTRACT || this == NEGATE;
  }

  /** Whether the value can jump while the arguments change smoothly. */
  public boolean jumps() {
    return switch (this) {
      case FLOOR, MOD, LESS, AT_MOST, EQUAL -> true;
      default -> false;
    };
  }

  /** Whether the slope can jump while the arguments change smoothly. */
  public boolean bends() {
    return this == ABS || this == MIN || this == MAX;
  }

  /** The value for these arguments; those beyond the arity are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT,
          PARAMETER,
          TIME,
          STATE,
          PAST,
          PAST_AT,
          TABLE,
          INTEGRAL,
          VARIABLE,
          HELD,
          RECORDED ->
          throw new IllegalStateException(name());
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Arithmetic.power(a, b);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TANH -> Math.tanh(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case FLOOR -> Math.floor(a);
      case MOD -> Arithmetic.mod(a, b);
      case LESS -> Arithmetic.less(a, b);
      case AT_MOST -> Arithmetic.atMost(a, b);
      case EQUAL -> Arithmetic.equal(a, b);
      case AND -> Arithmetic.and(a, b);
      case OR -> Arithmetic.or(a, b);
      case NOT -> Arithmetic.not(a);
      case CHOOSE -> Arithmetic.choose(a, b, c);
    };
  }
}
