package org.bankwatch.benchmarks.faults;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.bankwatch.benchmarks.RealData;
import org.bankwatch.cli.Bankwatch;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/run faults}. */
@Command(
    name = "benchmarks/run faults",
    description =
        "Breaks things while a dataset replays, and compares the output with the backtest's.",
    sortOptions = false)
public final class Faults implements Callable<Integer> {
  private static final Path ROOT = Path.of(System.getProperty("bankwatch.root", "."));
  private static final List<Suite> BRIEF_SUITES =
      List.of(Suite.CRASHES, Suite.EMBEDDED, Suite.SCALE_OUT, Suite.DISK);
  private static final int LEAST_DAYS = 400;
  private static final int LIMIT_MINUTES = 90;
  private static final int BRIEF_LIMIT_MINUTES = 15;

  private final List<Lab> labs = new ArrayList<>();
  private final Scoreboard board = new Scoreboard(System.out);
  private boolean ending;

  @Option(names = "--short", description = "Fewer faults, on two years of simulated data.")
  private boolean brief;

  @Option(names = "--seed", paramLabel = "N", description = "Picks the moments (default: 1).")
  private long seed = 1;

  @Option(
      names = "--dataset",
      paramLabel = "DIR",
      description = "Daily closes of one system (default: data/us-2002-2019 in BANKWATCH_SHARED).")
  private @Nullable Path folder;

  @Option(
      names = "--only",
      paramLabel = "SUITE",
      split = ",",
      description = "Some of: ${COMPLETION-CANDIDATES}.")
  private List<Suite> only = new ArrayList<>();

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description = "Suites at a time (default: 1, or 2 with --short). More spoils the timings.")
  private int parallel;

  @Option(
      names = "--kafka",
      paramLabel = "KEY=VALUE",
      description = "A Kafka setting for every monitor.")
  private Map<String, String> kafka = new TreeMap<>();

  @Option(
      names = "--no-mount",
      description = "Mount nothing: limit the file size for a full disk, and skip the power cuts.")
  private boolean noMount;

  @Option(
      names = "--compose",
      paramLabel = "FILE",
      description = "Whose service kafka the suite compose drills (default: docker-compose.yml).")
  private Path compose = ROOT.resolve("docker-compose.yml");

  @Option(
      names = "--logs",
      paramLabel = "DIR",
      description = "For what each process printed (default: a new folder in benchmarks/target).")
  private @Nullable Path logs;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable")
  private boolean help;

  private enum Suite {
    CRASHES,
    SCALE_OUT,
    EMBEDDED,
    DISK,
    COMPOSE,
    ZOMBIE,
    CLUSTER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Faults()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
    Path target = ROOT.resolve("benchmarks").resolve("target");
    Path logFolder =
        logs != null
            ? Files.createDirectories(logs)
            : Files.createTempDirectory(Files.createDirectories(target), "faults-");
    Plan simulated;
    Plan plan;
    try {
      Path data = folder != null || brief ? folder : RealData.path("data/us-2002-2019");
      simulated = plan(simulated(logFolder));
      System.err.println("Backtesting " + (data == null ? "simulated data" : data) + " ...");
      plan = data == null ? simulated : plan(data);
    } catch (BadInputException e) {
      System.err.println("faults: " + e.getMessage());
      return 2;
    }
    System.err.println(
        plan.expected().days() + " days, seed " + seed + ". The logs are in " + logFolder);
    ExecutorService pool = Executors.newFixedThreadPool(parallel > 0 ? parallel : brief ? 2 : 1);
    suites().forEach(suite -> pool.execute(() -> run(suite, plan, simulated, logFolder)));
    pool.shutdown();
    int limit = brief ? BRIEF_LIMIT_MINUTES : LIMIT_MINUTES;
    if (!pool.awaitTermination(limit, TimeUnit.MINUTES)) {
      board.fail("the drills", new Must.Broken("not done after " + limit + " minutes"));
    }
    return board.conclude();
  }

  private List<Suite> suites() {
    return !only.isEmpty() ? only : brief ? BRIEF_SUITES : List.of(Suite.values());
  }

  private Plan plan(Path data) throws IOException {
    Dataset dataset = Dataset.open(data, ReadOptions.DEFAULT);
    Expected expected = Expected.of(dataset);
    if (expected.days() < LEAST_DAYS) {
      throw new BadInputException("the drills need at least " + LEAST_DAYS + " trading days");
    }
    return new Plan(data, dataset, expected, brief, seed, !noMount, kafka);
  }

  private Path simulated(Path logFolder) throws IOException {
    Path data = lab("data", logFolder).folder("data").resolve("simulated");
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    String[] command = {
      "simulate", "--banks", "8", "--years", "2", "--end", "2020-12-31", "--out", data.toString()
    };
    if (Bankwatch.run(new PrintWriter(Writer.nullWriter()), err, command) != 0) {
      throw new IOException("the simulated dataset could not be written");
    }
    return data;
  }

  private void run(Suite suite, Plan plan, Plan simulated, Path logFolder) {
    try (Lab lab = lab(suite.toString(), logFolder)) {
      try {
        switch (suite) {
          case CRASHES -> CrashDrills.run(plan, lab, board);
          case SCALE_OUT -> ScaleOutDrills.run(plan, lab, board);
          case EMBEDDED -> EmbeddedDrills.run(plan, simulated, lab, board);
          case DISK -> DiskDrills.run(plan, lab, board);
          case COMPOSE -> ComposeDrills.run(plan, ComposeBroker.of(compose), lab, board);
          case ZOMBIE -> ZombieDrills.run(plan, lab, board);
          case CLUSTER -> ClusterDrills.run(plan, lab, board);
        }
      } catch (RuntimeException e) {
        lab.dumpThreads();
        throw e;
      }
    } catch (Scoreboard.Abandoned e) {
      board.skip("the rest of " + suite, "it builds on the drill that failed");
    } catch (IOException | RuntimeException | Error e) {
      board.fail("the suite " + suite + ", between its drills", e);
    }
  }

  private synchronized Lab lab(String name, Path logFolder) throws IOException {
    Must.hold(!ending, "the drills have been stopped");
    Lab lab = new Lab(name, logFolder);
    labs.add(lab);
    return lab;
  }

  private synchronized void cleanUp() {
    ending = true;
    board.close();
    labs.forEach(Lab::close);
  }
}
