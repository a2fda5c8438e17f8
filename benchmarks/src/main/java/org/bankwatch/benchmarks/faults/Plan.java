package org.bankwatch.benchmarks.faults;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;

/**
 * What all suites share.
 *
 * @param brief whether this is the short form
 * @param kafka settings for every monitor
 */
record Plan(
    Path folder,
    Dataset dataset,
    Expected expected,
    boolean brief,
    long seed,
    boolean mayMount,
    Map<String, String> kafka) {

  /** Those that /metrics must report. */
  Set<String> banks() {
    return dataset.facts().stream()
        .filter(it -> it instanceof Fact.Instrument instrument && instrument.kind() != Kind.INDEX)
        .map(Fact::subject)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
