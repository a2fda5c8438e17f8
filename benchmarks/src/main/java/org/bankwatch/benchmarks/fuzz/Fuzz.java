package org.bankwatch.benchmarks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bankwatch.messages.Named;

/**
 * Runs Jazzer on each parser for a set time. What it finds goes into the corpus that tests replay.
 */
public final class Fuzz {
  private static final String TARGET = "fuzz.target";
  private static final String SCRATCH = "fuzz.scratch";

  private Fuzz() {}

  /** Takes the seconds for each parser (60 by default), then the parsers (all by default). */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
    List<Target> targets =
        arguments.length > 1
            ? List.of(arguments).stream().skip(1).map(Fuzz::target).toList()
            : List.of(Target.values());
    int failed = 0;
    for (Target target : targets) {
      failed += fuzz(target, seconds) == 0 ? 0 : 1;
    }
    System.out.println((targets.size() - failed) + " passed, " + failed + " failed");
    System.exit(Math.min(failed, 1));
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    target(System.getProperty(TARGET, "")).accepts(input, Path.of(System.getProperty(SCRATCH, "")));
  }

  private static Target target(String name) {
    return Named.find(Target.class, name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(name + " is not one of ticks, facts, rules, import"));
  }

  private static int fuzz(Target target, int seconds) throws IOException, InterruptedException {
    Path home = Path.of(System.getProperty("bankwatch.root", "."), "benchmarks");
    Path corpus = home.resolve("corpus").resolve(target.wireName());
    Path scratch = home.resolve("target/fuzz").resolve(target.wireName());
    Path grown = Files.createDirectories(scratch.resolve("grown"));
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-D" + TARGET + "=" + target.wireName(),
            "-D" + SCRATCH + "=" + scratch,
            "-cp",
            System.getProperty("java.class.path", ""),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Fuzz.class.getName(),
            "--instrumentation_includes=org.bankwatch.**:com.fasterxml.jackson.core.**:org.yaml.**:org.apache.poi.**",
            "--reproducer_path=" + scratch,
            "--keep_going=10",
            "-artifact_prefix=" + corpus + "/",
            "-max_total_time=" + seconds,
            "-max_len=8192",
            // The first inputs also wait for every class they touch to be instrumented.
            "-timeout=60",
            grown.toString(),
            corpus.toString())
        .inheritIO()
        .start()
        .waitFor();
  }
}
