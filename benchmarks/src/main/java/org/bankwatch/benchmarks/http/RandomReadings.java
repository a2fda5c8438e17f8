package org.bankwatch.benchmarks.http;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Topics;

/** Output topics with a quarter of closes and a live reading a bank, and 18 years for one. */
final class RandomReadings {
  static final String OLD_BANK = "B0";
  private static final int BANKS = 1000;
  private static final int QUARTER = 63;
  private static final int EIGHTEEN_YEARS = 4533;

  private RandomReadings() {}

  static ReferenceData publish(Properties client, Topics topics)
      throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(client)) {
      Stream<String> names =
          Stream.of(topics.daily(), topics.live(), topics.systemic(), topics.alerts());
      admin.createTopics(names.map(name -> new NewTopic(name, 1, (short) 1)).toList()).all().get();
    }
    ReferenceData book = new ReferenceData();
    SplittableRandom random = new SplittableRandom(1);
    List<Future<?>> sent = new ArrayList<>();
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    try (var producer =
        new KafkaProducer<>(client, new StringSerializer(), new ByteArraySerializer())) {
      for (int bank = 0; bank < BANKS; bank++) {
        String symbol = "B" + bank;
        book.add(
            Instrument.withDefaults(
                symbol, null, null, null, null, null, null, null, null, "daily", true, false));
        for (int ago = symbol.equals(OLD_BANK) ? EIGHTEEN_YEARS : QUARTER; ago >= 0; ago--) {
          Reading reading = reading(symbol, today.minusDays(ago), ago == 0, random);
          sent.add(
              producer.send(
                  new ProducerRecord<>(
                      reading.live() ? topics.live() : topics.daily(),
                      symbol,
                      Json.write(reading))));
        }
      }
    }
    for (Future<?> record : sent) {
      record.get();
    }
    return book;
  }

  private static Reading reading(
      String symbol, LocalDate day, boolean live, SplittableRandom random) {
    Figures.Builder figures = Figures.builder();
    Field.ALL.forEach(field -> figures.put(field, random.nextDouble(8)));
    Reading.Fit fit = new Reading.Fit(Reading.Outcome.CONVERGED, day.withDayOfMonth(1));
    return new Reading(
        symbol,
        Instrument.DEFAULT_SYSTEM,
        day,
        day.atStartOfDay().toInstant(ZoneOffset.UTC),
        live,
        Reading.Status.OK,
        Field.MERTON_GARCH_DD,
        Severity.NONE,
        figures.build(),
        new Reading.Fits(fit, fit, fit),
        List.of(),
        0,
        true);
  }
}
