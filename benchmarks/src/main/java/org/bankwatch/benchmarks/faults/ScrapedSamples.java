package org.bankwatch.benchmarks.faults;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The samples on one instance's /metrics, a line each. */
record ScrapedSamples(List<String> samples) {
  private static final Pattern SYMBOL = Pattern.compile("[{,]symbol=\"([^\"]*)\"");

  /** These come and go by themselves: with a collection's cause, or with recent commits. */
  private static final List<String> PASSING =
      List.of("jvm_gc_", "bankwatch_streams_commit_seconds", "bankwatch_streams_busy_ratio");

  static ScrapedSamples of(String text) {
    return new ScrapedSamples(
        text.lines().filter(it -> !it.isBlank() && !it.startsWith("#")).toList());
  }

  /** The banks that have any gauge of their own here. The systemic series go with the system. */
  Set<String> banks() {
    return samples.stream()
        .filter(it -> !it.startsWith("bankwatch_systemic_"))
        .map(SYMBOL::matcher)
        .filter(Matcher::find)
        .map(it -> it.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  boolean reportsSystem() {
    return samples.stream().anyMatch(it -> it.startsWith("bankwatch_system_current{"));
  }

  /** Each lasting series' name and labels. */
  Set<String> series() {
    return samples.stream()
        .filter(it -> PASSING.stream().noneMatch(it::startsWith))
        .map(it -> it.substring(0, it.lastIndexOf(' ')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  List<String> notNumbers() {
    return samples.stream().filter(it -> it.endsWith("NaN") || it.endsWith("Inf")).toList();
  }

  long count(String name) {
    return samples.stream()
        .filter(it -> it.startsWith(name + " "))
        .mapToLong(it -> Math.round(Double.parseDouble(it.substring(name.length() + 1))))
        .findFirst()
        .orElseThrow(() -> new Must.Broken("/metrics lacks " + name));
  }
}
