package org.bankwatch.engine.state;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Function;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.jspecify.annotations.Nullable;

/** Records as CBOR, with arrays of numbers, instants and figures packed into byte strings. */
final class CborCodec<T> implements Codec<T> {

  private static final byte UNSET = -2;
  private static final byte PRESENT = -1;
  private static final Absence[] REASONS = Absence.values();

  private static final ObjectMapper MAPPER =
      CBORMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .addModule(new JavaTimeModule())
          .addModule(packed(double[].class, CborCodec::pack, CborCodec::unpackNumbers))
          .addModule(packed(Figures.class, CborCodec::pack, CborCodec::unpackFigures))
          .addModule(packed(Instant.class, CborCodec::pack, CborCodec::unpackInstant))
          .build();

  private final ObjectReader reader;
  private final ObjectWriter writer;

  private final int version;
  private final @Nullable Function<byte[], T> older;

  CborCodec(Class<T> type, int version, @Nullable Function<byte[], T> older) {
    this.version = version;
    this.older = older;
    reader = MAPPER.readerFor(type);
    writer = MAPPER.writerFor(type);
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public byte[] encode(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    bytes.write(version);
    try {
      writer.writeValue(bytes, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public T decode(byte[] bytes) {
    Codec.requireVersion(bytes, version);
    if (older != null && bytes[0] < version) {
      return older.apply(bytes);
    }
    try {
      return reader.readValue(bytes, 1, bytes.length - 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <V> SimpleModule packed(
      Class<V> type, Function<V, byte[]> pack, Function<ByteBuffer, V> unpack) {
    return new SimpleModule(type.getName())
        .addSerializer(
            type,
            new JsonSerializer<V>() {
              @Override
              public void serialize(V value, JsonGenerator out, SerializerProvider unused)
                  throws IOException {
                out.writeBinary(pack.apply(value));
              }
            })
        .addDeserializer(
            type,
            new JsonDeserializer<V>() {
              @Override
              public V deserialize(JsonParser in, DeserializationContext unused)
                  throws IOException {
                return unpack.apply(ByteBuffer.wrap(in.getBinaryValue()));
              }
            });
  }

  private static byte[] pack(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    return bytes.array();
  }

  private static double[] unpackNumbers(ByteBuffer bytes) {
    double[] numbers = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(numbers);
    return numbers;
  }

  private static byte[] pack(Instant time) {
    return ByteBuffer.allocate(Long.BYTES + Integer.BYTES)
        .putLong(time.getEpochSecond())
        .putInt(time.getNano())
        .array();
  }

  private static Instant unpackInstant(ByteBuffer bytes) {
    return Instant.ofEpochSecond(bytes.getLong(), bytes.getInt());
  }

  private static byte[] pack(Figures figures) {
    ByteBuffer bytes = ByteBuffer.allocate(Field.BY_POSITION.size() * (1 + Double.BYTES));
    for (Field field : Field.BY_POSITION) {
      if (figures.has(field)) {
        bytes.put(PRESENT).putDouble(figures.value(field));
      } else {
        bytes.put(figures.absence(field).map(reason -> (byte) reason.ordinal()).orElse(UNSET));
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static Figures unpackFigures(ByteBuffer bytes) {
    Figures.Builder figures = Figures.builder();
    for (int i = 0; bytes.hasRemaining(); i++) {
      byte state = bytes.get();
      if (state == PRESENT) {
        figures.put(Field.BY_POSITION.get(i), bytes.getDouble());
      } else if (state != UNSET) {
        figures.absent(REASONS[state], Field.BY_POSITION.get(i));
      }
    }
    return figures.build();
  }
}
