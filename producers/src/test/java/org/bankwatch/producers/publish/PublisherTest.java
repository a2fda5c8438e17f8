package org.bankwatch.producers.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.apache.kafka.common.errors.TimeoutException;
import org.bankwatch.messages.Tick;
import org.bankwatch.messages.UnavailableException;
import org.junit.jupiter.api.Test;

class PublisherTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 4);
  private static final Instant TIME = Instant.parse("2024-03-04T15:00:00Z");
  private static final Tick TRADE = Tick.trade("A", TIME, 10);
  private static final long OVER_A_COMMIT_INTERVAL = 220;

  private final RecordingKafka kafka = new RecordingKafka();

  @Test
  void aSendThatFailsInTheBackgroundFailsEveryLaterCall() {
    kafka.publisher.trade(TRADE);
    kafka.publisher.trade(TRADE);
    kafka.plain.completeNext();
    kafka.plain.errorNext(new TimeoutException("expired"));

    assertThatThrownBy(kafka.publisher::flush)
        .isInstanceOf(UnavailableException.class)
        .hasMessage("sending to Kafka failed (1 records not acknowledged): expired");
    assertThatThrownBy(() -> kafka.publisher.trade(TRADE)).hasMessageContaining("expired");
  }

  @Test
  void tradesMayCommitWithinADayButClosesNeverDo() throws InterruptedException {
    try (Transactions transactions = kafka.publisher.transactions("replay", "x")) {
      transactions.replay(TRADE);
      Thread.sleep(OVER_A_COMMIT_INTERVAL);
      transactions.replay(TRADE);
      transactions.replay(Tick.closing("A", DAY, TIME, 10, null));
      Thread.sleep(OVER_A_COMMIT_INTERVAL);
      transactions.replay(Tick.trade("B", TIME, 10));
      transactions.replay(Tick.marker("B", DAY, TIME));
      assertThatThrownBy(transactions::commit).isInstanceOf(IllegalStateException.class);
      transactions.endOfDay();
    }
    assertThat(kafka.transactions).extracting(List::size).containsExactly(2, 3);
  }

  @Test
  void theTransactionalIdFollowsFromPrefixAndSource() {
    for (String source : new String[] {"/data/us", "/data/us", "/data/se"}) {
      kafka.publisher.transactions("replay", source).close();
    }
    assertThat(kafka.transactionalIds).allMatch(id -> id.startsWith("bankwatch.replay-"));
    assertThat(kafka.transactionalIds.get(0))
        .isEqualTo(kafka.transactionalIds.get(1))
        .isNotEqualTo(kafka.transactionalIds.get(2));
  }
}
