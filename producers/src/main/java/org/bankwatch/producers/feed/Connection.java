package org.bankwatch.producers.feed;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One WebSocket, read at the reader's pace: when the reader falls behind, TCP holds the server. */
final class Connection implements AutoCloseable {
  private static final int READ_AHEAD = 32;
  private static final int MAX_MESSAGE_CHARS = 1 << 20;
  private static final Duration GOODBYE_WITHIN = Duration.ofSeconds(1);

  /** The server answered the opening request with an HTTP status instead of a socket. */
  static final class TurnedAway extends IOException {
    private static final long serialVersionUID = 1L;
    private final int status;

    TurnedAway(int status) {
      super("HTTP " + status);
      this.status = status;
    }

    int status() {
      return status;
    }
  }

  private record Arrival(String text, boolean ends) {}

  private final WebSocket socket;
  private final Inbox inbox = new Inbox();
  private final Duration patience;

  /** No exception carries a cause, as a cause can hold the address and so the key. */
  Connection(HttpClient client, URI address, Duration patience)
      throws IOException, InterruptedException {
    this.patience = patience;
    socket =
        await(
            client.newWebSocketBuilder().connectTimeout(patience).buildAsync(address, inbox),
            patience.multipliedBy(2));
  }

  /** The next message, if one comes in time. Throws once the connection has ended. */
  Optional<String> poll(Duration wait) throws IOException, InterruptedException {
    Arrival arrival = inbox.arrivals.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
    if (arrival == null) {
      return Optional.empty();
    } else if (arrival.ends()) {
      throw new IOException(arrival.text());
    }
    socket.request(1);
    return Optional.of(arrival.text());
  }

  void send(String text) throws IOException, InterruptedException {
    awaitSent(socket.sendText(text, true));
  }

  void ping() throws IOException, InterruptedException {
    awaitSent(socket.sendPing(ByteBuffer.allocate(0)));
  }

  private void awaitSent(CompletableFuture<WebSocket> sending)
      throws IOException, InterruptedException {
    try {
      await(sending, patience);
    } catch (IOException e) {
      // A server that has hung up may have said why first, and that must still be read.
      if (inbox.arrivals.isEmpty()) {
        throw e;
      }
    }
  }

  /** Grows with every frame, pings and pongs included. */
  long framesHeard() {
    return inbox.frames.get();
  }

  /** Says goodbye, so that the vendor frees the account's one connection at once. */
  @Override
  public void close() {
    socket
        .sendClose(WebSocket.NORMAL_CLOSURE, "")
        .orTimeout(GOODBYE_WITHIN.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(alreadyGone -> socket)
        .join()
        .abort();
  }

  private static <T> T await(CompletableFuture<T> work, Duration limit)
      throws IOException, InterruptedException {
    try {
      return work.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new IOException("no answer");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof WebSocketHandshakeException refused
          ? new TurnedAway(refused.getResponse().statusCode())
          : new IOException(describe(cause));
    }
  }

  private static String describe(Throwable problem) {
    String otherwise =
        problem instanceof ConnectException ? "cannot connect" : "the connection broke";
    return Objects.requireNonNullElse(problem.getMessage(), otherwise);
  }

  private static final class Inbox implements WebSocket.Listener {
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final AtomicLong frames = new AtomicLong();
    private final StringBuilder partial = new StringBuilder();

    @Override
    public void onOpen(WebSocket socket) {
      socket.request(READ_AHEAD);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
      frames.incrementAndGet();
      if (partial.length() + text.length() > MAX_MESSAGE_CHARS) {
        end("a message of over " + MAX_MESSAGE_CHARS + " characters");
      } else if (last) {
        arrivals.add(new Arrival(partial.append(text).toString(), false));
        partial.setLength(0);
      } else {
        partial.append(text);
        socket.request(1);
      }
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
      end("a binary message where JSON text was due");
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket socket, ByteBuffer data) {
      return onPong(socket, data);
    }

    @Override
    public @Nullable CompletionStage<?> onPong(WebSocket socket, ByteBuffer data) {
      frames.incrementAndGet();
      socket.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      end("the connection was closed (" + (code + " " + reason).strip() + ")");
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable problem) {
      end(describe(problem));
    }

    private void end(String cause) {
      arrivals.add(new Arrival(cause, true));
    }
  }
}
