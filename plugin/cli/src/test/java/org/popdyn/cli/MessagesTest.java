package org.popdyn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final AtomicLong clock = new AtomicLong();

  private Messages messages(boolean interactive) {
    return new Messages(new PrintStream(screen, true, UTF_8), interactive, clock::get);
  }

  @Test
  void theBarAppearsOnceARunLastsAndIsWipedForAWarning() {
    Messages messages = messages(true);
    messages.progress(0.1);
    assertThat(screen.size()).isZero();
    clock.set(1_000_000_000);
    messages.progress(0.5);
    messages.progress(0.501);
    messages.warn("Look.");
    assertThat(screen.toString(UTF_8))
        .matches("\r\\[#{20} {20}] 50% \r {48,}\rWarning: Look\\.\\R");
  }

  @Test
  void aLogGetsNoBarAndNoControlCharacters() {
    Messages messages = messages(false);
    clock.set(1_000_000_000);
    messages.progress(0.5);
    messages.warn("\u001b[2J");
    assertThat(screen.toString(UTF_8)).isEqualToIgnoringNewLines("Warning: ?[2J");
  }
}
