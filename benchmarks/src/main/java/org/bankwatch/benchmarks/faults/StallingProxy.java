package org.bankwatch.benchmarks.faults;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * A loopback proxy in front of a broker. While it is cut it holds every byte back and closes
 * nothing, as a network that drops packets does. When it heals, the old requests arrive late.
 */
final class StallingProxy implements AutoCloseable {
  private static final int BUFFER_BYTES = 64 << 10;
  private static final CompletableFuture<Void> WHOLE = CompletableFuture.completedFuture(null);

  private final int target = Lab.freePort();
  private final ServerSocket entrance;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable ApiKeys> trigger = new AtomicReference<>();
  private volatile CompletableFuture<Void> healed = WHOLE;

  private interface Transfer {
    void run() throws IOException;
  }

  StallingProxy() {
    try {
      entrance = new ServerSocket(Lab.freePort(), 0, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inBackground(this::accept, entrance);
  }

  int port() {
    return entrance.getLocalPort();
  }

  /** The port on which the broker is to listen. */
  int target() {
    return target;
  }

  /** Cuts at the next request of this kind, which is the first to be held back. */
  void cutAt(ApiKeys request) {
    trigger.set(request);
  }

  boolean isCut() {
    return !healed.isDone();
  }

  void heal() {
    healed.complete(null);
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = entrance.accept();
      Socket broker = new Socket();
      sockets.addAll(List.of(client, broker));
      inBackground(() -> connect(client, broker), client);
    }
  }

  private void connect(Socket client, Socket broker) throws IOException {
    broker.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), target));
    client.setTcpNoDelay(true);
    broker.setTcpNoDelay(true);
    inBackground(() -> passAnswers(broker, client), client);
    try {
      passRequests(client, broker);
    } finally {
      healed.join();
      broker.shutdownOutput();
    }
  }

  /** A request is its size, and then starts with the number of its kind. */
  private void passRequests(Socket client, Socket broker) throws IOException {
    DataInputStream from = new DataInputStream(client.getInputStream());
    while (true) {
      int size = from.readInt();
      ByteBuffer request = ByteBuffer.allocate(Integer.BYTES + size).putInt(size);
      from.readFully(request.array(), Integer.BYTES, size);
      if (trigger.compareAndSet(ApiKeys.forId(request.getShort(Integer.BYTES)), null)) {
        healed = new CompletableFuture<>();
      }
      healed.join();
      broker.getOutputStream().write(request.array());
    }
  }

  private void passAnswers(Socket broker, Socket client) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    try (broker) {
      InputStream from = broker.getInputStream();
      for (int length = from.read(buffer); length >= 0; length = from.read(buffer)) {
        healed.join();
        client.getOutputStream().write(buffer, 0, length);
      }
    }
  }

  /** A transfer ends when either side hangs up, which the client may learn only after a cut. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void inBackground(Transfer transfer, Closeable client) {
    Background.run(
        "proxy",
        () -> {
          try (client) {
            try {
              transfer.run();
            } finally {
              healed.join();
            }
          } catch (IOException hungUp) {
            // Kafka's clients connect again by themselves.
          }
        });
  }

  @Override
  public void close() {
    Utils.closeQuietly(entrance, "the proxy");
    sockets.forEach(it -> Utils.closeQuietly(it, "a connection"));
    heal();
  }
}
