package org.popdyn.engine.delay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.popdyn.engine.language.compile.Kernel;
import org.popdyn.engine.language.compile.Template;
import org.popdyn.engine.language.term.Term;

/**
 * The code that serves all problems of one {@link Outline}. A key stands for terms that do not
 * depend on the parameters' values. Safe to share between threads.
 */
final class SharedCode {
  /** Keys recur, so there are few. This only bounds the memory. */
  private static final int MOST = 4096;

  final Outline outline;

  private final Map<Object, Kernel> kernels = new HashMap<>();
  private final Map<Object, Template> templates = new HashMap<>();
  private final Map<Object, UnrolledCode.Claim> claims = new HashMap<>();

  SharedCode(Outline outline) {
    this.outline = outline;
  }

  /** Code for terms as they are. */
  Kernel kernel(Object key, Supplier<List<Term>> roots) {
    return kept(kernels, key, () -> new Kernel(roots.get(), true));
  }

  /** Code for terms that are to be folded. */
  Template template(Object key, Supplier<List<Term>> roots) {
    return kept(templates, key, () -> new Template(roots.get()));
  }

  /** The claim that the steps of all those problems have on one variant of unrolled code. */
  UnrolledCode.Claim claim(Object key) {
    return kept(claims, key, UnrolledCode.Claim::new);
  }

  private synchronized <T> T kept(Map<Object, T> store, Object key, Supplier<T> maker) {
    if (store.size() > MOST) {
      store.clear();
    }
    return store.computeIfAbsent(key, unused -> maker.get());
  }
}
