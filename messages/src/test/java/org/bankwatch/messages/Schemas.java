package org.bankwatch.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Collection;

/** Checks messages against the published JSON Schemas. */
final class Schemas {
  private Schemas() {}

  static Collection<?> violations(String schema, Object message) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Json.class.getResourceAsStream("schemas/" + schema + ".json"))
        .validate(new String(Json.write(message), UTF_8), InputFormat.JSON);
  }
}
