package org.bankwatch.engine.indicator.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bankwatch.engine.Rig;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.messages.Field;
import org.junit.jupiter.api.Test;

/** The list and the declarations agree with each other, and with the fields. */
class IndicatorsTest {
  private static final List<Declaration> ALL =
      Stream.concat(
              Indicators.ofBanks(Settings.DEFAULT).stream().map(it -> it.declared),
              Indicators.ofSystem(
                      new SystemContext("S", new MemoryStore(), new ReferenceData(), new Rig()))
                  .stream()
                  .map(it -> it.declared))
          .toList();

  @Test
  void eachInputIsGivenEarlierAndEachFieldBySomeone() {
    Set<Field> given = EnumSet.of(Field.PRICE, Field.UNEXPLAINED_JUMP, Field.MEMBERS);
    for (Declaration indicator : ALL) {
      assertThat(given).containsAll(indicator.inputs());
      assertThat(Stream.concat(indicator.outputs().stream(), indicator.systemOutputs().stream()))
          .as("only a field that an indicator reads may be replaced by it")
          .allMatch(field -> given.add(field) || indicator.inputs().contains(field));
    }
    assertThat(given).containsAll(Field.BY_POSITION);
  }

  @Test
  void noTwoShareTheirState() {
    assertThat(ALL.stream().flatMap(it -> it.state().stream()).map(it -> it.format().split(" ")[0]))
        .doesNotHaveDuplicates();
  }
}
