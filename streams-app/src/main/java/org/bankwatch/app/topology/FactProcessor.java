package org.bankwatch.app.topology;

import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;

/** Rejects the reference records that every instance's reference data has passed over. */
final class FactProcessor implements Processor<byte[], byte[], byte[], byte[]> {
  private final Wiring wiring;
  private TaskContext task;

  FactProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    task = new TaskContext(MonitorTopology.FACT_CHECK, context, wiring);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    task.begin(record);
    try {
      ReferenceData.parse(record.value());
    } catch (BadInputException e) {
      task.rejectMalformed(record, String.valueOf(e.getMessage()));
    }
  }
}
