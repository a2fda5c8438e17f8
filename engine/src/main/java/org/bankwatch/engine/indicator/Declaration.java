package org.bankwatch.engine.indicator;

import java.util.List;
import java.util.stream.Stream;
import org.bankwatch.engine.state.Stored;
import org.bankwatch.messages.Field;

/**
 * What an indicator tells its host, which withholds, forgets and backfills from this alone.
 *
 * @param outputs the fields of a reading that it sets
 * @param systemOutputs the figures of the whole system that it sets
 * @param required earlier fields without which it is not run. Its outputs are then absent for the
 *     reason that the first missing one is
 * @param optional the other earlier fields that it reads
 * @param state all that it stores under a symbol
 */
public record Declaration(
    List<Field> outputs,
    List<Field> systemOutputs,
    List<Field> required,
    List<Field> optional,
    List<Stored> state) {

  public static Declaration gives(Field... outputs) {
    return new Declaration(
        Stream.of(outputs).filter(Field.ALL::contains).toList(),
        Stream.of(outputs).filter(Field.OF_SYSTEMS::contains).toList(),
        List.of(),
        List.of(),
        List.of());
  }

  public Declaration needs(Field... fields) {
    return new Declaration(outputs, systemOutputs, List.of(fields), optional, state);
  }

  public Declaration reads(Field... fields) {
    return new Declaration(outputs, systemOutputs, required, List.of(fields), state);
  }

  public Declaration keeps(Stored... kinds) {
    return new Declaration(outputs, systemOutputs, required, optional, List.of(kinds));
  }

  public List<Field> inputs() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }
}
