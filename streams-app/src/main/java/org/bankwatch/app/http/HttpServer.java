package org.bankwatch.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.UnresolvedAddressException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.UnavailableException;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the page, the API, the metrics and the health routes. Nothing here changes anything. */
public final class HttpServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HttpServer.class);
  private static final String CONTENT_SECURITY_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";
  private static final String BEARER = "Bearer ";

  /** Bounds the heap that answers in progress can take. */
  private static final int MAX_THREADS = 32;

  private static final int MIN_THREADS = 4;

  private final Javalin javalin;

  private record Failure(int status, String error) {}

  private record Verdict(boolean healthy, List<String> problems) {}

  private HttpServer(Javalin javalin) {
    this.javalin = javalin;
  }

  /** Throws {@link UnavailableException} if it cannot listen where it is told to. */
  public static HttpServer start(
      HttpSettings settings,
      OutputView view,
      ReferenceData reference,
      Rules rules,
      Settings engine,
      Health health,
      Scrape scrape) {
    Javalin javalin =
        Javalin.create(
            config -> {
              configure(config);
              route(
                  config.routes,
                  settings.bearerToken(),
                  new Api(view, reference, rules, engine, health),
                  health,
                  scrape);
              explainFailures(config.routes);
            });
    try {
      return new HttpServer(javalin.start(settings.host(), settings.port()));
    } catch (RuntimeException e) {
      throw new UnavailableException(
          "cannot serve HTTP on port "
              + settings.port()
              + " of "
              + Text.oneLine(settings.host())
              + ": "
              + rootCause(e),
          e);
    }
  }

  private static String rootCause(Throwable failure) {
    if (failure.getCause() != null) {
      return rootCause(failure.getCause());
    }
    return failure instanceof UnresolvedAddressException ? "unknown host" : Text.causeOf(failure);
  }

  private static void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    // Compressing a long history takes longer than sending it over a local network.
    config.http.compressionStrategy = CompressionStrategy.NONE;
    QueuedThreadPool threads = new QueuedThreadPool(MAX_THREADS, MIN_THREADS);
    threads.setName("bankwatch-http");
    config.jetty.threadPool = threads;
  }

  private static void route(
      RoutesConfig routes, @Nullable String token, Api api, Health health, Scrape scrape) {
    routes.before(HttpServer::prepare);
    get(routes, "/", Assets::serveIndex);
    get(routes, "/page/{file}", Assets::serveFile);
    get(routes, "/health/live", context -> verdict(context, health.notLive()));
    get(routes, "/health/ready", context -> verdict(context, health.notReady()));
    get(routes, "/metrics", guarded(token, context -> metrics(context, scrape)));
    api.routes().forEach(route -> get(routes, route.path(), guarded(token, route.handler())));
  }

  /** Left to itself Javalin answers every HEAD with 200, whatever the health or the token. */
  private static void get(RoutesConfig routes, String path, Handler handler) {
    routes.get(path, handler);
    routes.head(path, handler);
  }

  private static void prepare(Context context) {
    context
        .header("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Referrer-Policy", "no-referrer")
        .header("Cache-Control", "no-store");
    if (!List.of(HandlerType.GET, HandlerType.HEAD).contains(context.method())) {
      context.header("Allow", "GET, HEAD");
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED, "This server is read-only: use GET.");
    }
  }

  private static Handler guarded(@Nullable String token, Handler handler) {
    if (token == null) {
      return handler;
    }
    return context -> {
      String header = Objects.requireNonNullElse(context.header("Authorization"), "");
      boolean bearer = header.regionMatches(true, 0, BEARER, 0, BEARER.length());
      String offered = bearer ? header.substring(BEARER.length()).strip() : "";
      if (!MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8))) {
        context.header("WWW-Authenticate", "Bearer realm=\"bankwatch\"");
        throw new Refusal(
            HttpStatus.UNAUTHORIZED,
            bearer
                ? "The token is wrong."
                : "This route needs the header 'Authorization: Bearer TOKEN'.");
      }
      handler.handle(context);
    };
  }

  private static void metrics(Context context, Scrape scrape) throws IOException {
    scrape.writeTo(context.contentType("text/plain; version=0.0.4; charset=utf-8").outputStream());
  }

  private static void verdict(Context context, List<String> problems) {
    HttpStatus status = problems.isEmpty() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE;
    respond(context, status, new Verdict(problems.isEmpty(), problems));
  }

  private static void explainFailures(RoutesConfig routes) {
    routes.exception(Refusal.class, (refusal, context) -> fail(context, refusal.status(), refusal));
    routes.exception(
        UnavailableException.class,
        (e, context) -> fail(context, HttpStatus.SERVICE_UNAVAILABLE, e));
    routes.exception(
        HttpResponseException.class,
        (e, context) -> {
          HttpStatus status = HttpStatus.forStatus(e.getStatus());
          fail(context, status, status == HttpStatus.NOT_FOUND ? Assets.missing(context) : e);
        });
    routes.exception(Exception.class, HttpServer::failUnexpectedly);
  }

  private static void failUnexpectedly(Exception failure, Context context) {
    boolean brokenOff = failure instanceof IOException || failure instanceof UncheckedIOException;
    if (brokenOff && context.res().isCommitted()) {
      LOG.debug("The client left before the answer was complete", failure);
      return;
    }
    LOG.error("Could not answer {}", Text.oneLine(context.path()), failure);
    if (!context.res().isCommitted()) {
      context.res().resetBuffer();
      HttpStatus status = HttpStatus.INTERNAL_SERVER_ERROR;
      respond(context, status, new Failure(status.getCode(), "The monitor's log has the cause."));
    }
  }

  private static void fail(Context context, HttpStatus status, Exception why) {
    if (status == HttpStatus.SERVICE_UNAVAILABLE) {
      context.header("Retry-After", "2");
    }
    respond(context, status, new Failure(status.getCode(), Text.oneLine(why.getMessage())));
  }

  private static void respond(Context context, HttpStatus status, Object body) {
    context.status(status).contentType("application/json").result(Json.write(body));
  }

  public int port() {
    return javalin.port();
  }

  @Override
  public void close() {
    javalin.stop();
  }
}
