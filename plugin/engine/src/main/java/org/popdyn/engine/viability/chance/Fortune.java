package org.popdyn.engine.viability.chance;

import java.util.Arrays;
import org.popdyn.engine.parallel.RandomStream;

/**
 * The draws of one run, which all scenarios share. Each kind of chance has its own stream, so that
 * adding a kind, or more steps, leaves the other draws as they were. For one thread.
 */
public final class Fortune {
  private enum Purpose {
    MATRICES,
    SCORES,
    CATASTROPHES,
    RECORD,
    ESTIMATES,
    INDIVIDUALS
  }

  private final Randomness randomness;
  private final long seed;
  private final int[] matrices;
  private final double[][] scores;
  private final boolean[][] strikes;
  private final double[] records;
  private long run;

  /** Room for runs of so many steps and years. */
  public Fortune(Randomness randomness, long seed, int steps, int years) {
    this.randomness = randomness;
    this.seed = seed;
    matrices = new int[steps];
    scores = new double[randomness.noises().size()][years];
    strikes = new boolean[randomness.catastrophes().size()][years];
    records = new double[randomness.resampled().isEmpty() ? 0 : years];
  }

  /** Draws the run of this index. */
  public void draw(long index) {
    run = index;
    if (randomness.chain().size() > 1) {
      randomness.chain().draw(stream(Purpose.MATRICES), matrices);
    }
    if (scores.length > 0) {
      randomness.scores().draw(stream(Purpose.SCORES), scores);
    }
    if (strikes.length > 0) {
      RandomStream random = stream(Purpose.CATASTROPHES);
      for (int year = 0; year < strikes[0].length; year++) {
        for (int i = 0; i < strikes.length; i++) {
          strikes[i][year] = random.nextDouble() < randomness.catastrophes().get(i).chance();
        }
      }
    }
    if (records.length > 0) {
      RandomStream random = stream(Purpose.RECORD);
      Arrays.setAll(records, year -> random.nextDouble());
    }
  }

  /** The matrix that takes a step, counted from 0. */
  public int matrix(int step) {
    return matrices[step];
  }

  public double score(int noise, int year) {
    return scores[noise][year];
  }

  public boolean strikes(int catastrophe, int year) {
    return strikes[catastrophe][year];
  }

  /** Which of so many recorded years stands for a year of the run. */
  public int recordedYear(int year, int count) {
    return (int) (records[year] * count);
  }

  /** Which of so many sets of estimates the run takes. */
  public int estimates(int count) {
    return stream(Purpose.ESTIMATES).nextInt(count);
  }

  /** The chances of the run's individuals, from their beginning. */
  public Individuals individuals() {
    return new Individuals(stream(Purpose.INDIVIDUALS));
  }

  private RandomStream stream(Purpose purpose) {
    return RandomStream.of(seed, run, purpose.name().hashCode());
  }
}
