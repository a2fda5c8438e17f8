package org.bankwatch.app.topology;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.app.metrics.PipelineMeters;
import org.bankwatch.engine.Delivery;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.indicator.SystemWeek;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.system.SystemOutputs;
import org.bankwatch.engine.system.SystemStage;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the stages of the systems on one partition. */
final class SystemProcessor implements Processor<byte[], byte[], byte[], byte[]>, SystemOutputs {
  private static final Logger LOG = LoggerFactory.getLogger(SystemProcessor.class);

  private static final Duration CLOCK_INTERVAL = Duration.ofSeconds(1);

  // Streams commits only between calls, and may make a thousand for records before it looks.
  private static final Duration RECORD_BUDGET = Duration.ofMillis(2);

  /** An older close is history, for whose alerts nobody waits. */
  private static final Duration NEWS = Duration.ofDays(7);

  private final Wiring wiring;
  private final Map<String, SystemStage> systems = new TreeMap<>();
  private final Set<String> toldOfNoRate = new HashSet<>();
  private TaskContext task;
  private Store store;
  private long comparedAt;

  SystemProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    task = new TaskContext(MonitorTopology.SYSTEM_STAGE, context, wiring);
    store = task.store(MonitorTopology.SYSTEM_STORE);
    // A task that is revived after a failed transaction must forget what it had in memory.
    systems.clear();
    wiring.ownership().takeSystems(this, task.partition());
    task.scheduleWork(this::work);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    task.begin(record);
    Delivery delivery = Delivery.CODEC.decode(record.value());
    boolean known = wiring.reference().schedule(delivery.symbol()).isPresent();
    if (delivery instanceof Delivery.Live live && known) {
      system(live.system()).accept(live);
      wiring.meters().latency(wiring.clock().millis() - live.arrivedAt());
    } else {
      task.awaitEarlierFacts();
      SystemStage system = system(delivery.system());
      system.accept(delivery);
      system.work(within(RECORD_BUDGET));
    }
  }

  @Override
  public void close() {
    wiring.ownership().release(this);
  }

  private void work(BooleanSupplier hasTime) {
    long now = wiring.clock().millis();
    // Counted from the last comparison, so that two never run together after a pause.
    if (now - comparedAt >= CLOCK_INTERVAL.toMillis()) {
      comparedAt = now;
      wiring.reference().systems().stream()
          .filter(name -> wiring.ownership().partitionOf(name) == task.partition())
          .forEach(this::system);
      systems.forEach(
          (name, system) -> {
            system.compareLive();
            system.onClock(wiring.backlog().deliveriesDoneAt(task.partition()));
            wiring.ownership().waiting(name, system.daysWaiting());
          });
    }
    systems.values().forEach(system -> system.work(hasTime));
  }

  private static BooleanSupplier within(Duration budget) {
    long deadline = System.nanoTime() + budget.toNanos();
    return () -> System.nanoTime() - deadline < 0;
  }

  private SystemStage system(String name) {
    return systems.computeIfAbsent(
        name,
        it ->
            new SystemStage(
                it,
                store,
                wiring.reference(),
                wiring.rules(),
                wiring.settings(),
                wiring.clock(),
                this));
  }

  @Override
  public void publish(Reading reading) {
    if (reading.figures().absence(Field.RATE).orElse(null) == Absence.NO_RATE
        && toldOfNoRate.add(reading.system())) {
      LOG.info(
          "System {} has no risk-free rate on {}, so the rate is taken as zero",
          reading.system(),
          reading.date());
    }
    wiring
        .meters()
        .published(reading.live() ? PipelineMeters.Output.LIVE : PipelineMeters.Output.DAILY);
    task.send(reading.live() ? Sink.LIVE : Sink.DAILY, reading.symbol(), Json.write(reading));
  }

  @Override
  public void publish(Alert alert) {
    wiring.meters().published(PipelineMeters.Output.ALERT);
    task.send(Sink.ALERTS, alert.subject(), Json.write(alert));
    if (alert.time().isAfter(wiring.clock().instant().minus(NEWS)) || alert.live()) {
      task.requestCommit();
    }
  }

  @Override
  public void publish(SystemicReading reading) {
    task.publish(reading);
  }

  @Override
  public void pass(SystemWeek week) {
    task.send(Sink.ONWARD, week.system(), MonitorTopology.WEEKS.encode(week));
  }

  @Override
  public void fitFailed(Model model) {
    wiring.meters().fitFailed(model);
  }
}
