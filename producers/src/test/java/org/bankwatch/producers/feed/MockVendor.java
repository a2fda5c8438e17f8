package org.bankwatch.producers.feed;

import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.java_websocket.WebSocket;
import org.java_websocket.framing.Framedata;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;

/** A scripted WebSocket server on loopback. */
final class MockVendor extends WebSocketServer {
  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<String> received = new CopyOnWriteArrayList<>();
  volatile Consumer<WebSocket> onOpen = socket -> {};
  volatile BiConsumer<WebSocket, String> onMessage = (socket, text) -> {};
  volatile boolean answersPings = true;
  private final CountDownLatch started = new CountDownLatch(1);

  MockVendor() {
    super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
    setDaemon(true);
    start();
    await().pollDelay(Duration.ZERO).until(() -> started.getCount() == 0);
  }

  String url() {
    return "ws://127.0.0.1:" + getPort();
  }

  /** Sends JSON that was written with single quotes. */
  static void say(WebSocket socket, String json) {
    socket.send(json.replace('\'', '"'));
  }

  @Override
  public void onStart() {
    started.countDown();
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake handshake) {
    requests.add(handshake.getResourceDescriptor());
    onOpen.accept(socket);
  }

  @Override
  public void onMessage(WebSocket socket, String text) {
    received.add(text.replace('"', '\''));
    onMessage.accept(socket, text);
  }

  @Override
  public void onWebsocketPing(WebSocket socket, Framedata frame) {
    if (answersPings) {
      super.onWebsocketPing(socket, frame);
    }
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {}

  @Override
  public void onError(WebSocket socket, Exception problem) {}
}
