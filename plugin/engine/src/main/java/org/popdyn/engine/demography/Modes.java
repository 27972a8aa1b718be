package org.popdyn.engine.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popdyn.engine.demography.Spectrum.Root;

/**
 * The eigenvectors of a matrix. That of a simple eigenvalue is found in its own block and followed
 * through the others, so it is exactly 0 in the stages that it cannot reach.
 */
final class Modes {
  /** Eigenvalues of different blocks that are as near as this count as one. */
  private static final double SAME = 1e-11;

  /** The eigenvectors of a repeated eigenvalue cost the cube of the size. */
  private static final int MOST_STAGES_FOR_REPEATS = 300;

  private final Growth growth;
  private final Spectrum spectrum;
  private final Blocks blocks;
  private final Runnable pulse;

  Modes(Growth growth, Spectrum spectrum, Runnable pulse) {
    this.growth = growth;
    this.spectrum = spectrum;
    this.blocks = growth.blocks();
    this.pulse = pulse;
  }

  /** The first modes by falling modulus, each repeated as often as its eigenvalue. */
  List<Mode> leading(int count) {
    List<Root> left = new ArrayList<>(spectrum.roots());
    List<Mode> modes = new ArrayList<>();
    while (modes.size() < Math.min(count, blocks.matrix().size())) {
      pulse.run();
      if (!spectrum.converged() && !modes.isEmpty()) {
        modes.add(bare(null, Spectrum.UNSURE));
        continue;
      }
      Root first = left.remove(0);
      Complex z = spectrum.cleaned(first);
      List<Root> same = new ArrayList<>(List.of(first));
      left.removeIf(other -> isRepeat(first, z, other) && same.add(other));
      if (!z.isZero() && !spectrum.isUsable(first)) {
        same.forEach(each -> modes.add(bare(null, Spectrum.UNSURE)));
      } else if (same.size() == 1) {
        modes.add(simple(first, z));
      } else {
        modes.addAll(repeated(centre(z, same), same.size()));
      }
    }
    return modes.subList(0, Math.min(count, modes.size()));
  }

  private boolean isRepeat(Root first, Complex z, Root other) {
    if (z.isZero()) {
      return spectrum.cleaned(other).isZero();
    }
    double gap = other.value().minus(z).modulus() / z.modulus();
    if (first.dominant() && (other.dominant() || other.block() == first.block())) {
      return other.dominant() && gap <= BlockSolver.TIE;
    }
    return gap <= SAME
        || (gap < 4 * BlockSpectrum.USABLE
            && (isInCloud(other, z) || isInCloud(first, other.value())));
  }

  private boolean isInCloud(Root root, Complex z) {
    return !root.dominant() && spectrum.block(root.block()).areOne(root.value(), z);
  }

  /** The mean of a cloud is far more accurate than its members. */
  private static Complex centre(Complex first, List<Root> cloud) {
    Complex sum = Complex.ZERO;
    for (Root root : cloud) {
      if (root.dominant() || first.isZero()) {
        return first.isZero() ? first : root.value();
      }
      sum = sum.plus(root.value());
    }
    return new Complex(sum.re() / cloud.size(), first.im() == 0 ? 0 : sum.im() / cloud.size());
  }

  private static Mode bare(@Nullable Complex z, String problem) {
    return new Mode(z, List.of(), List.of(), false, problem);
  }

  private List<Mode> repeated(Complex z, int repetitions) {
    String repeats = "the eigenvalue occurs " + repetitions + " times";
    if (blocks.matrix().size() > MOST_STAGES_FOR_REPEATS) {
      return Collections.nCopies(
          repetitions, bare(z, repeats + ", and such eigenvectors are found for up to 300 stages"));
    }
    Eigenspace space = Eigenspace.of(blocks.matrix(), z, repetitions, pulse);
    int found = Math.min(space.right().size(), space.left().size());
    String lack = repeats + " but has too few eigenvectors, so a population is no sum of them";
    List<Mode> modes = new ArrayList<>();
    for (int i = 0; i < repetitions; i++) {
      modes.add(
          i < found
              ? mode(z, space.right().get(i), space.left().get(i), space.complete() ? null : lack)
              : bare(z, lack));
    }
    return modes;
  }

  private Mode simple(Root root, Complex z) {
    return mode(z, vector(root, z, false), vector(root, z, true), null);
  }

  private Complex[] vector(Root root, Complex z, boolean left) {
    int size = blocks.matrix().size();
    double[] re = new double[size];
    double[] im = new double[size];
    for (int block = root.block(); block >= 0 && block < blocks.count(); block += left ? -1 : 1) {
      if (left) {
        blocks.gather(block, re);
        blocks.gather(block, im);
      }
      Complex[] part = Complex.join(blocks.take(block, re), blocks.take(block, im));
      if (block == root.block()) {
        part = ownPart(root, left);
      } else if (Complex.norm(part) > 0) {
        part = spectrum.block(block).form().solve(z, part, left);
      }
      blocks.put(block, Complex.realParts(part), re);
      blocks.put(block, Complex.imaginaryParts(part), im);
      if (!left) {
        blocks.spill(block, re);
        blocks.spill(block, im);
      }
    }
    return Complex.join(re, im);
  }

  private Complex[] ownPart(Root root, boolean left) {
    if (!root.dominant()) {
      return spectrum.block(root.block()).form().eigenvector(root.value(), left);
    }
    Perron perron = growth.root(root.block());
    double[] part = left ? perron.left() : perron.right();
    return Complex.join(part, new double[part.length]);
  }

  private static Mode mode(Complex z, Complex[] right, Complex[] left, @Nullable String lack) {
    normalise(right);
    normalise(left);
    if (lack == null) {
      Complex.divide(left, Complex.dot(left, right));
    }
    if (!Double.isFinite(Complex.norm(right) + Complex.norm(left))) {
      return bare(z, "the elements of the eigenvectors differ too widely to be held as numbers");
    }
    return new Mode(z, List.of(right), List.of(left), lack == null, lack);
  }

  private static void normalise(Complex[] vector) {
    // Elements of one size go by their order, so that conjugate modes are scaled alike.
    double most = Arrays.stream(vector).mapToDouble(Complex::modulus).max().orElse(0);
    int largest = 0;
    while (vector[largest].modulus() < most * (1 - SAME)) {
      largest++;
    }
    Complex.divide(vector, vector[largest]);
    vector[largest] = Complex.ONE;
    Complex.divide(vector, Complex.real(Complex.norm(vector)));
  }
}
