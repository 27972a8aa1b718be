package org.popdyn.engine.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice of method, and the accuracy that results. */
class StepperTest {
  private static double curve(double t) {
    return 2 + Math.cos(t);
  }

  /** A state that is drawn to the curve at a rate that may change, and starts on it. */
  private static Drive drawn(double rate, double fading, double tolerance) {
    return new Drive(
        (t, y, rates) ->
            rates[0] = -rate * Math.exp(-fading * t) * Math.log(y[0] / curve(t)) - Math.sin(t),
        (t, y, slopes) -> slopes[0] = -rate * Math.exp(-fading * t) / y[0],
        tolerance,
        3);
  }

  /** Patches in a ring that mix at a rate, and all decay at the rate 1. */
  private static Drive ring(int patches, double mixing) {
    double[] initial = new double[patches];
    Arrays.setAll(initial, i -> 2 + Math.cos(2 * Math.PI * i / patches));
    return new Drive(
        (t, y, rates) -> {
          for (int i = 0; i < patches; i++) {
            double around = y[(i + 1) % patches] + y[(i + patches - 1) % patches];
            rates[i] = mixing * (around - 2 * y[i]) - y[i];
          }
        },
        (t, y, slopes) -> {
          for (int i = 0; i < patches; i++) {
            slopes[i * patches + i] = -2 * mixing - 1;
            slopes[i * patches + (i + 1) % patches] = mixing;
            slopes[i * patches + (i + patches - 1) % patches] = mixing;
          }
        },
        1e-8,
        initial);
  }

  @Property(tries = 150, seed = "3")
  void theErrorFollowsTheToleranceAtBoundedCostHoweverStiff(
      @ForAll @DoubleRange(min = 0.5, max = 10) double stiffness,
      @ForAll @DoubleRange(min = 3, max = 12) double digits) {
    double tolerance = Math.pow(10, -digits);
    Drive drive = drawn(Math.pow(10, stiffness), 0, tolerance);
    assertThat(drive.errorTo(60, StepperTest::curve) / tolerance).isBetween(0.01, 5.0);
    assertThat(drive.evaluations).isLessThan(Math.round(3000 + 500 * Math.pow(10, digits / 6)));
  }

  @Test
  void usesOrderEightOnlyAtTightTolerancesAndWhereItHasRoom() {
    Drive loose = drawn(1, 0, 1e-4);
    loose.to(100);
    assertThat(loose.steps[8]).isZero();
    Drive tight = drawn(1, 0, 1e-10);
    tight.to(100);
    assertThat(tight.steps[8]).isGreaterThan(10 * tight.steps[5]);
    int before = tight.steps[8];
    for (int stop = 1; stop <= 1000; stop++) {
      tight.to(100 + 0.01 * stop);
    }
    assertThat(tight.steps[8]).isEqualTo(before);
    assertThat(loose.jacobians + tight.jacobians).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-10})
  void handsBackWhenTheStiffnessHasFaded(double tolerance) {
    Drive drive = drawn(1e9, 1, tolerance);
    assertThat(drive.errorTo(100, StepperTest::curve)).isLessThan(10 * tolerance);
    int implicit = drive.implicitSteps();
    assertThat(implicit).isPositive();
    drive.to(300);
    assertThat(drive.implicitSteps()).isEqualTo(implicit);
  }

  /** The references here are those of the Test Set for IVP Solvers (Mazzia and Magherini). */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
  void solvesRobertsonsReactions(double tolerance) {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = 1e4 * y[1] * y[2] - 0.04 * y[0];
              rates[2] = 3e7 * y[1] * y[1];
              rates[1] = -rates[0] - rates[2];
            },
            (t, y, slopes) -> {
              slopes[0] = -0.04;
              slopes[1] = 1e4 * y[2];
              slopes[2] = 1e4 * y[1];
              slopes[7] = 6e7 * y[1];
              for (int j = 0; j < 3; j++) {
                slopes[3 + j] = -slopes[j] - slopes[6 + j];
              }
            },
            tolerance,
            1,
            0,
            0);
    double[] end = drive.to(1e11);
    assertThat(end[0] / 0.2083340149701255e-7).isCloseTo(1, within(tolerance));
    assertThat(end[1] / 0.8333360770334713e-13).isCloseTo(1, within(tolerance));
    assertThat(drive.evaluations).isLessThan(12_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
  void solvesVanDerPolsOscillator(double tolerance) {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = y[1];
              rates[1] = 1e6 * ((1 - y[0] * y[0]) * y[1] - y[0]);
            },
            (t, y, slopes) -> {
              slopes[1] = 1;
              slopes[2] = -1e6 * (2 * y[0] * y[1] + 1);
              slopes[3] = 1e6 * (1 - y[0] * y[0]);
            },
            tolerance,
            2,
            0);
    assertThat(drive.to(2))
        .containsExactly(
            new double[] {1.706167732170483, -0.8928097010247975}, within(3 * tolerance));
    assertThat(drive.evaluations).isLessThan(15_000);
  }

  /** The fast state reads the tiny one, so an exchange of rows would drown that in rounding. */
  @Test
  void keepsATinyStateAccurateBesideAStiffOne() {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = y[0] * (y[1] - 2);
              rates[1] = 1e7 * (curve(t) - y[1] + 5 * y[0]) - Math.sin(t);
            },
            (t, y, slopes) -> {
              slopes[0] = y[1] - 2;
              slopes[1] = y[0];
              slopes[2] = 5e7;
              slopes[3] = -1e7;
            },
            1e-8,
            1e-200,
            3);
    assertThat(drive.errorTo(50, t -> 1e-200 * Math.exp(Math.sin(t)))).isLessThan(1e-8);
    assertThat(drive.evaluations).isLessThan(10_000);
  }

  /** A fast cycle is born at t = 10 from an equilibrium on which the state has long rested. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8})
  void leavesAnEquilibriumThatTurnsUnstable(double tolerance) {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              double u = y[0] - 2 - 1e-9 * t;
              double v = y[1] - 2;
              double growth = t / 10 - 1 - u * u - v * v;
              rates[0] = 1000 * (growth * u - v);
              rates[1] = 1000 * (growth * v + u);
            },
            (t, y, slopes) -> {
              double u = y[0] - 2 - 1e-9 * t;
              double v = y[1] - 2;
              double growth = t / 10 - 1 - u * u - v * v;
              slopes[0] = 1000 * (growth - 2 * u * u);
              slopes[1] = 1000 * (-1 - 2 * u * v);
              slopes[2] = 1000 * (1 - 2 * u * v);
              slopes[3] = 1000 * (growth - 2 * v * v);
            },
            tolerance,
            2.1,
            2);
    double[] end = drive.to(12.5);
    assertThat(Math.hypot(end[0] - 2, end[1] - 2)).isCloseTo(0.5, within(0.01));
    assertThat(drive.implicitSteps()).isPositive();
  }

  /**
   * Two like populations start just above an Allee threshold, by less than the tolerance, and the
   * threshold comes to repel fast. The rest of the states only make the system stiff and large.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 80})
  void followsGrowthThatIsStillBelowTheTolerance(int states) {
    double[] initial = new double[states];
    Arrays.fill(initial, 1 + 1e-10);
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              for (int i = 0; i < states; i++) {
                rates[i] = i < 2 ? ramp(t) * (y[i] - 1) * (2 - y[i]) : 1e6 * (2 - y[i]);
              }
            },
            (t, y, slopes) -> {
              for (int i = 0; i < states; i++) {
                slopes[i * states + i] = i < 2 ? ramp(t) * (3 - 2 * y[i]) : -1e6;
              }
            },
            1e-6,
            initial);
    assertThat(drive.to(1000)[0]).isCloseTo(2, within(1e-6));
    assertThat(drive.evaluations).isLessThan(10_000);
  }

  private static double ramp(double t) {
    return 500 * (1 + Math.tanh(t - 15));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-8})
  void doesNotStepOverABlowUp(double tolerance) {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = y[0] * y[0];
              rates[1] = 1e9 * (curve(t) - y[1]);
            },
            (t, y, slopes) -> {
              slopes[0] = 2 * y[0];
              slopes[3] = -1e9;
            },
            tolerance,
            1,
            1);
    assertThatThrownBy(() -> drive.to(2)).hasMessage("Stuck");
    assertThat(drive.stepper.time()).isCloseTo(1, within(tolerance));
    assertThat(drive.implicitSteps()).isPositive();
  }

  /** The absent state could grow fast, and has an infinite slope in the other's rate. */
  @Test
  void isNotHeldUpByAnAbsentState() {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = 1e6 * (curve(t) - y[0]) - Math.sin(t) - Math.sqrt(y[1]);
              rates[1] = 1e6 * y[1];
            },
            (t, y, slopes) -> {
              slopes[0] = -1e6;
              slopes[1] = -0.5 / Math.sqrt(y[1]);
              slopes[2] = Double.NaN;
              slopes[3] = 1e6;
            },
            1e-8,
            3,
            0);
    assertThat(drive.errorTo(50, StepperTest::curve)).isLessThan(3e-8);
    assertThat(drive.stepper.state()[1]).isZero();
    assertThat(drive.evaluations).isLessThan(5000);
  }

  /** While a solver holds a state on a threshold, the Jacobian is not that of the rates. */
  @ParameterizedTest
  @ValueSource(doubles = {-1e9, 0, 1e9})
  void aWrongJacobianCostsOnlyTime(double wrong) {
    Drive drive =
        new Drive(
            (t, y, rates) -> {
              rates[0] = -Math.sin(t);
              rates[1] = 1e3 * (curve(t) - y[1]);
            },
            (t, y, slopes) -> {
              slopes[0] = wrong;
              slopes[3] = -1e3;
            },
            1e-4,
            3,
            3);
    assertThat(drive.errorTo(20, StepperTest::curve)).isLessThan(5e-4);
    assertThat(drive.jacobians).isPositive();
  }

  @Test
  void aLargeSystemSwitchesOnlyWhenThatPays() {
    Drive mild = ring(400, 50);
    Drive stiff = ring(400, 1e5);
    double wave = 2 - 2 * Math.cos(2 * Math.PI / 400);
    assertThat(mild.to(5)[0])
        .isCloseTo(Math.exp(-5) * (2 + Math.exp(-250 * wave)), withinPercentage(1e-5));
    assertThat(stiff.to(0.1)[0])
        .isCloseTo(Math.exp(-0.1) * (2 + Math.exp(-1e4 * wave)), withinPercentage(1e-5));
    stiff.to(5);
    assertThat(mild.jacobians).isZero();
    assertThat(stiff.evaluations).isLessThan(30_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e6})
  void stepsAllocateNothing(double rate) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (double tolerance : new double[] {1e-4, 1e-10}) {
      Drive drive = drawn(rate, 0, tolerance);
      drive.to(100);
      long before = threads.getCurrentThreadAllocatedBytes();
      drive.to(5000);
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;
      // One object a step would be 16 bytes each; the virtual machine may take a few itself.
      assertThat(bytes).isLessThan(Arrays.stream(drive.steps).sum());
    }
  }
}
