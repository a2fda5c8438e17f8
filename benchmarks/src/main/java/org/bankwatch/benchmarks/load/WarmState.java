package org.bankwatch.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.bankwatch.app.topology.Ownership;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.messages.Json;
import org.bankwatch.producers.simulator.Scenario;

/** Keeps {@link WarmBanks} in the build folder, as 10,000 take minutes to warm. */
final class WarmState {
  private static final byte[] NO_KEY = {};

  private WarmState() {}

  enum Part {
    FACT,
    SYMBOL_STORE,
    SYSTEM_STORE,
    LAST_CLOSE
  }

  record Entry(Part part, int partition, byte[] key, byte[] value) {}

  static void forEach(int banks, Consumer<Entry> action) throws IOException {
    Path file =
        Path.of(System.getProperty("bankwatch.root", "."), "benchmarks", "target", "warm-" + banks);
    if (!Files.exists(file)) {
      System.err.println("Warming " + banks + " simulated banks ...");
      save(banks, file);
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (int part = in.read(); part >= 0; part = in.read()) {
        action.accept(
            new Entry(
                Part.values()[part],
                in.readInt(),
                in.readNBytes(in.readInt()),
                in.readNBytes(in.readInt())));
      }
    }
  }

  private static void save(int banks, Path file) throws IOException {
    Ownership ownership = new Ownership(Floor.PARTITIONS);
    WarmBanks warm = new WarmBanks(banks, Floor.PARTITIONS, ownership::partitionOf);
    Path draft = file.resolveSibling(file.getFileName() + ".draft");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      warm.facts.forEach(fact -> write(new Entry(Part.FACT, 0, NO_KEY, Json.write(fact)), out));
      for (int partition = 0; partition < Floor.PARTITIONS; partition++) {
        write(warm.symbolStores.get(partition), Part.SYMBOL_STORE, partition, out);
      }
      write(warm.systemStore, Part.SYSTEM_STORE, ownership.partitionOf(Scenario.SYSTEM), out);
      warm.closes.forEach(
          tick -> write(new Entry(Part.LAST_CLOSE, 0, NO_KEY, Json.write(tick)), out));
    }
    Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void write(MemoryStore store, Part part, int partition, DataOutputStream out) {
    store.forEachStored(
        (key, value) -> write(new Entry(part, partition, key.getBytes(UTF_8), value), out));
  }

  private static void write(Entry entry, DataOutputStream out) {
    try {
      out.write(entry.part().ordinal());
      out.writeInt(entry.partition());
      out.writeInt(entry.key().length);
      out.write(entry.key());
      out.writeInt(entry.value().length);
      out.write(entry.value());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
