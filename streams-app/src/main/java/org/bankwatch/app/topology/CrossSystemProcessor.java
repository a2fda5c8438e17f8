package org.bankwatch.app.topology;

import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.engine.systemic.CrossSystemRisk;

/** Compares systems week by week. All weeks pass through its one partition. */
final class CrossSystemProcessor implements Processor<byte[], byte[], byte[], Outgoing> {
  private final Wiring wiring;
  private TaskContext stage;
  private CrossSystemRisk risk;

  CrossSystemProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], Outgoing> context) {
    stage = new TaskContext(context, wiring);
    risk =
        new CrossSystemRisk(
            stage.store(MonitorTopology.CROSS_STORE), wiring.book(), stage::publish);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    stage.begin(record);
    stage.awaitEarlierFacts();
    risk.onWeek(MonitorTopology.WEEKS.decode(record.value()));
  }

  @Override
  public void close() {
    if (stage != null) {
      stage.close();
    }
  }
}
