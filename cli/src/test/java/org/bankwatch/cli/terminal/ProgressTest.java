package org.bankwatch.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  private Progress progress(boolean terminal) {
    return new Progress(new PrintWriter(err), terminal, Duration.ofSeconds(5), () -> nanos);
  }

  @Test
  void aLogGetsALineEveryFewSeconds() {
    try (Progress progress = progress(false)) {
      for (int second = 1; second <= 12; second++) {
        nanos = Duration.ofSeconds(second).toNanos();
        String status = "day\n" + second;
        progress.update(() -> status);
      }
    }
    assertThat(err.toString().lines()).containsExactly("day 5", "day 10");
  }

  @Test
  void aTerminalGetsOneLineThatIsRewrittenAndErased() {
    try (Progress progress = progress(true)) {
      nanos = Duration.ofSeconds(1).toNanos();
      progress.update(() -> "long");
      nanos = Duration.ofSeconds(2).toNanos();
      progress.update(() -> "ok");
    }
    assertThat(err).hasToString("\rlong\rok  \r  \r");
  }
}
