package org.bankwatch.app.topology;

import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;

/** Rejects the reference records that every instance's book has passed over. */
final class FactProcessor implements Processor<byte[], byte[], byte[], Outgoing> {
  private final Wiring wiring;
  private TaskContext stage;

  FactProcessor(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public void init(ProcessorContext<byte[], Outgoing> context) {
    stage = new TaskContext(context, wiring);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    stage.begin(record);
    try {
      ReferenceData.parse(record.value());
    } catch (BadInputException e) {
      stage.rejectMalformed(record, String.valueOf(e.getMessage()));
    }
  }
}
