package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.popdyn.engine.model.SparseMatrix;

/**
 * The eigenvalues of an irreducible block, and what rounding leaves of them. Rounding scatters a
 * repeated eigenvalue widely, so a double 0 would pass for a slow oscillation. A number counts as
 * part of such a cloud if a change of the matrix within rounding could make it an eigenvalue.
 */
final class BlockSpectrum {
  /** The relative error of an eigenvalue that is reported. */
  static final double USABLE = 1e-4;

  /** The relative error of one that is reported without a remark. */
  private static final double SHARP = 1e-8;

  /** The widest cloud that is taken for a repeated eigenvalue, as a share of the block's root. */
  private static final double WIDEST_CLOUD = 0.05;

  /** A share that is no ratio of two true eigenvalues by chance. */
  private static final double PART_WAY = 0.6180339887;

  private final Hessenberg form;
  private final double root;
  private final List<Complex> others;
  private final boolean converged;
  private final boolean sharp;

  private BlockSpectrum(SparseMatrix block, Scaling scaling, double root, Runnable pulse) {
    this.root = root;
    form = new Hessenberg(block, scaling, pulse);
    others = new ArrayList<>(form.eigenvalues());
    converged = !others.isEmpty();
    int nearest = 0;
    for (int i = 1; i < others.size(); i++) {
      nearest = distance(i) < distance(nearest) ? i : nearest;
    }
    if (converged) {
      others.remove(nearest);
    }
    // The partner of a root that rounding made complex is real too.
    others.replaceAll(
        z -> z.im() == 0 || others.contains(z.conjugate()) ? z : Complex.real(z.re()));
    others.sort(Comparator.comparingDouble(z -> -z.modulus()));
    sharp = leadsWithin(SHARP);
  }

  private double distance(int index) {
    return others.get(index).minus(Complex.real(root)).modulus();
  }

  /** In the usual scaling, unless another gives the second eigenvalue more accurately. */
  static BlockSpectrum of(SparseMatrix block, Perron perron, Runnable pulse) {
    BlockSpectrum usual =
        new BlockSpectrum(block, Scaling.balancing(block, pulse), perron.root(), pulse);
    if (usual.sharp) {
      return usual;
    }
    Scaling equal = Scaling.equalising(perron.right(), perron.left());
    BlockSpectrum other = new BlockSpectrum(block, equal, perron.root(), pulse);
    return other.sharp || (other.leadsWithin(USABLE) && !usual.leadsWithin(USABLE)) ? other : usual;
  }

  private boolean leadsWithin(double error) {
    return converged && (others.isEmpty() || isWithin(others.get(0), error));
  }

  boolean converged() {
    return converged;
  }

  Hessenberg form() {
    return form;
  }

  /** The eigenvalues other than the dominant one, as computed, the largest first. */
  List<Complex> others() {
    return others;
  }

  /** A computed eigenvalue as 0, or as a real number, if it cannot be told from that. */
  Complex cleaned(Complex z) {
    if (areOne(z, Complex.ZERO)) {
      return Complex.ZERO;
    }
    return areOne(z, Complex.real(z.re())) ? Complex.real(z.re()) : z;
  }

  /** Whether a computed eigenvalue and a number lie in one cloud. */
  boolean areOne(Complex z, Complex other) {
    Complex gap = other.minus(z);
    return gap.isZero()
        || (gap.modulus() < WIDEST_CLOUD * root
            && form.couldBeEigenvalue(z.plus(gap.times(PART_WAY)))
            && form.couldBeEigenvalue(other));
  }

  /** Whether a computed eigenvalue has eight digits. */
  boolean isSharp(Complex z) {
    return z.equals(others.get(0)) ? sharp : isWithin(z, SHARP);
  }

  /** Whether a computed eigenvalue has at most this relative error. */
  boolean isWithin(Complex z, double error) {
    return !form.couldBeEigenvalue(z.times(1 + error));
  }
}
