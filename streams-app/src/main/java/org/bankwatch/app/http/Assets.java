package org.bankwatch.app.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bankwatch.messages.Text;

/** The page's files and the OpenAPI file, from the class path. */
final class Assets {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Pattern FILE = Pattern.compile("[a-z-]+\\.(js|css|svg)");
  private static final Map<String, String> BORROWED =
      Map.of("uplot.js", UPLOT + "uPlot.esm.js", "uplot.css", UPLOT + "uPlot.min.css");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private Assets() {}

  static void serveIndex(Context context) throws IOException {
    serve(context, "page/index.html", "text/html");
  }

  static void serveOpenApi(Context context) throws IOException {
    serve(context, "openapi.yaml", "application/yaml");
  }

  static void serveFile(Context context) throws IOException {
    String name = context.pathParam("file");
    Matcher file = FILE.matcher(name);
    if (!file.matches()) {
      throw missing(context);
    }
    serve(
        context,
        BORROWED.getOrDefault(name, "page/" + name),
        TYPES.getOrDefault(file.group(1), ""));
  }

  private static void serve(Context context, String resource, String type) throws IOException {
    try (InputStream content = Assets.class.getResourceAsStream(resource)) {
      if (content == null) {
        throw missing(context);
      }
      context.contentType(type + "; charset=utf-8").result(content.readAllBytes());
    }
  }

  static Refusal missing(Context context) {
    return Refusal.notFound(
        "There is nothing at "
            + Text.quoted(context.path())
            + "; /api/v1/openapi.yaml describes the routes.");
  }
}
