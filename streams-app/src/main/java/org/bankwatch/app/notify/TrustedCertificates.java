package org.bankwatch.app.notify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Whom TLS connections to destinations trust. */
final class TrustedCertificates {
  private TrustedCertificates() {}

  /** Java's own authorities, and those in the PEM file if there is one. */
  static SSLContext of(@Nullable Path pem) throws IOException {
    try {
      if (pem == null) {
        return SSLContext.getDefault();
      }
      List<Certificate> trusted = new ArrayList<>();
      try (InputStream in = Files.newInputStream(pem)) {
        trusted.addAll(CertificateFactory.getInstance("X.509").generateCertificates(in));
      }
      if (trusted.isEmpty()) {
        throw new BadInputException("--notify-ca " + pem + " holds no certificate");
      }
      trusted.addAll(List.of(manager(null).getAcceptedIssuers()));
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate : trusted) {
        store.setCertificateEntry(Integer.toString(store.size()), certificate);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {manager(store)}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new BadInputException(
          "--notify-ca " + pem + " is not a file of certificates in PEM: " + Text.causeOf(e), e);
    }
  }

  private static X509TrustManager manager(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }
}
