package org.popdyn.engine.demography;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out its value the first time that it is asked. Not safe to share between threads. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> work;
  private @Nullable T known;

  public Once(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public T get() {
    if (known == null) {
      known = work.get();
    }
    return known;
  }
}
