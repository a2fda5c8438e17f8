package org.bankwatch.app.topology;

import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.engine.indicator.covar.CrossSystemRisk;

/** Compares systems week by week. All weeks pass through its one partition. */
final class CrossSystemProcessor implements Processor<byte[], byte[], byte[], byte[]> {
  private final Wiring wiring;
  private TaskContext task;
  private CrossSystemRisk risk;

  CrossSystemProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    task = new TaskContext(MonitorTopology.CROSS_STAGE, context, wiring);
    risk =
        new CrossSystemRisk(
            task.store(MonitorTopology.CROSS_STORE), wiring.reference(), task::publish);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    task.begin(record);
    task.awaitEarlierFacts();
    risk.onWeek(MonitorTopology.WEEKS.decode(record.value()));
  }
}
