package org.bankwatch.app.notify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A real HTTP server on loopback that keeps what it is sent. */
final class WebhookReceiver implements AutoCloseable {
  record Request(String target, Headers headers, JsonNode body, int answer) {}

  final List<Request> requests = new CopyOnWriteArrayList<>();
  volatile int answer = 200;
  private final HttpServer server;

  WebhookReceiver() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          int status = answer;
          JsonNode body = new ObjectMapper().readTree(exchange.getRequestBody());
          requests.add(
              new Request(
                  exchange.getRequestURI().toString(), exchange.getRequestHeaders(), body, status));
          exchange.sendResponseHeaders(status, -1);
          exchange.close();
        });
    server.start();
  }

  String address() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  List<JsonNode> accepted() {
    return requests.stream().filter(it -> it.answer() == 200).map(Request::body).toList();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
