package org.bankwatch.app.notify;

/** One way of delivering notifications. */
interface Transport {
  /** Returns once the other side has accepted it. One thread calls it at a time. */
  void send(Notification notification, String destination) throws DeliveryFailure;

  /** Does all but send it, so that the first real one does not wait for classes to be loaded. */
  void rehearse(Notification notification);
}
