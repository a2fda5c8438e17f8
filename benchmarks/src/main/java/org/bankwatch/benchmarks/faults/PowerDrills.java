package org.bankwatch.benchmarks.faults;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.bankwatch.messages.Topics;

/** The power fails under the embedded broker and everything else in the monitor's folder. */
final class PowerDrills {
  private final VolatileDisk disk;
  private final DrillRun pass;
  private MonitorProcess monitor;

  /** The monitor's folder is on the disk. */
  PowerDrills(VolatileDisk disk, DrillRun pass, MonitorProcess monitor) {
    this.disk = disk;
    this.pass = pass;
    this.monitor = monitor;
  }

  /** The record of what was sent is flushed, so must not outlast the records that it speaks of. */
  static String cutAfterLoading(Plan plan, Lab lab, VolatileDisk disk, Path dataDir) {
    int port = Lab.freePort();
    MonitorProcess first =
        Launch.of(lab, plan, "--kafka-port", port, "--dataset", plan.folder())
            .withShortSession()
            .start(dataDir);
    Path sent = dataDir.resolve(Topics.DEFAULT.prefix() + "-dataset.json");
    Must.happenSharply(
        () -> {
          first.child().requireAlive();
          return Files.exists(sent);
        },
        () -> "the dataset has not been sent");
    // As the kernel would within five seconds, so that the file's new name is on the disk too.
    Must.hold(Shell.succeeds("sync", dataDir.toString()), "the folder cannot be flushed");
    disk.cutPower(first.child());
    Must.hold(Files.exists(sent), "the record of the dataset is gone");
    MonitorProcess second = first.startAgain().awaitReady();
    try (DrillRun pass = new DrillRun(plan, BrokerProcess.address(port))) {
      pass.sentElsewhere(plan.expected().days());
      return pass.finish(second);
    } finally {
      second.child().kill();
    }
  }

  /** The sender has been told that Kafka has every day, and sends none of them again. */
  String cutAtWork(int days) {
    Flow flow = pass.press(days);
    pass.awaitMoment(flow, monitor);
    flow.awaitSent();
    Map<TopicPartition, Long> acknowledged = pass.endOffsets();
    int out = pass.published();
    disk.cutPower(monitor.child());
    return "cut with " + (flow.sent() - out) + " days in flight, " + restart(acknowledged);
  }

  /** The files now say that all was closed properly, so nothing would be checked at the start. */
  String cutAfterStop(int days) {
    Flow flow = pass.press(days);
    pass.awaitMoment(flow, monitor);
    flow.awaitSent();
    Map<TopicPartition, Long> acknowledged = pass.endOffsets();
    monitor.stop(MonitorProcess.Stop.TERM);
    disk.cutPower(monitor.child());
    return restart(acknowledged);
  }

  /** The view keeps a history of its own on the disk, which no consumer of the topics checks. */
  String compareWith(MonitorProcess withoutState, Set<String> banks) {
    List<String> expected = history(withoutState.awaitReady(), banks);
    Must.hold(history(monitor, banks).equals(expected), "the API's history is not the topics'");
    return expected.stream().mapToLong(it -> it.lines().count() - 1).sum() + " rows are the same";
  }

  private static List<String> history(MonitorProcess source, Set<String> banks) {
    return Stream.concat(
            Stream.of("/api/v1/alerts?format=csv"),
            banks.stream()
                .map(it -> URLEncoder.encode(it, StandardCharsets.UTF_8))
                .map(it -> "/api/v1/history?format=csv&symbol=" + it))
        .map(source::answer)
        .toList();
  }

  private String restart(Map<TopicPartition, Long> acknowledged) {
    long start = System.nanoTime();
    monitor = monitor.startAgain().awaitJoining();
    Map<TopicPartition, Long> kept = pass.endOffsets();
    acknowledged.forEach(
        (partition, end) -> {
          long left = kept.getOrDefault(partition, 0L);
          Must.hold(left >= end, partition + " has lost " + (end - left) + " acknowledged records");
        });
    monitor.awaitReady();
    return "ready again in %s with all that %s partitions had acknowledged; %s"
        .formatted(Must.since(start), acknowledged.size(), pass.finishAfresh(monitor));
  }
}
