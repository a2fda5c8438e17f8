package org.bankwatch.app.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.bankwatch.messages.BadInputException;
import org.junit.jupiter.api.Test;

class ListenersTest {
  @Test
  void eachAddressGetsAListenerAndTheControllerStaysOnLoopback() {
    assertThat(new Listeners("0.0.0.0", List.of("kafka:19092", "[::1]:9092")).settings(7000))
        .containsEntry(
            "listeners",
            "CONTROLLER://127.0.0.1:7000,CLIENTS://0.0.0.0:19092,CLIENTS_2://0.0.0.0:9092")
        .containsEntry("advertised.listeners", "CLIENTS://kafka:19092,CLIENTS_2://[::1]:9092");
  }

  @Test
  void whatIsNotAHostAndAPortIsRefused() {
    for (String address :
        List.of("kafka", ":9092", "kafka:0", "kafka:65536", "a:1,b:2", "a://b:1")) {
      assertThatThrownBy(() -> new Listeners("127.0.0.1", List.of(address)))
          .isInstanceOf(BadInputException.class)
          .hasMessageEndingWith("must be HOST:PORT, not " + address);
    }
  }

  @Test
  void twoNamesCannotShareAPort() {
    assertThatThrownBy(() -> new Listeners("127.0.0.1", List.of("kafka:9092", "localhost:9092")))
        .hasMessageContaining("a port of its own");
  }
}
