package org.popdyn.engine.viability;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.popdyn.engine.Monitor;

/** Passes on only the first of the warnings that differ in their numbers alone. */
final class OneOfAKind implements Monitor {
  private static final Pattern NUMBER = Pattern.compile("(?<=[ (])-?\\d[\\d.e-]*");
  private static final Pattern PLACE = Pattern.compile("^In run \\d+[^:]*: ");

  private final Set<String> kinds = new HashSet<>();
  private final Monitor monitor;

  OneOfAKind(Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public void warn(String message) {
    if (kinds.add(NUMBER.matcher(PLACE.matcher(message).replaceFirst("")).replaceAll(""))) {
      monitor.warn(message);
    }
  }
}
