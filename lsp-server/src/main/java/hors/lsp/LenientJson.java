package hors.lsp;

import com.google.common.primitives.Doubles;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Reads the JSON that real clients send where the protocol asks for something stricter. */
final class LenientJson implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    boolean structured =
        Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || Either.class.isAssignableFrom(type)
            || type.isRecord()
            || (type.getPackage() == Position.class.getPackage() && !type.isEnum());
    return structured ? new Adapter<>(type, gson.getDelegateAdapter(this, token)) : null;
  }

  private static final class Adapter<T> extends TypeAdapter<T> {
    private final Class<?> type;
    private final TypeAdapter<T> strict;

    Adapter(Class<?> type, TypeAdapter<T> strict) {
      this.type = type;
      this.strict = strict;
    }

    @Override
    public void write(JsonWriter out, T value) throws IOException {
      strict.write(out, value);
    }

    @Override
    public @Nullable T read(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.END_ARRAY) {
        // LSP4J takes `params: []` for a list around the parameters, and has opened it.
        return strict.fromJsonTree(new JsonObject());
      }
      JsonElement json = JsonParser.parseReader(in);
      if (type == Position.class && json instanceof JsonObject position) {
        clamp(position, "line");
        clamp(position, "character");
      }
      try {
        return strict.fromJsonTree(json);
      } catch (JsonParseException | IllegalStateException | IllegalArgumentException unfit) {
        // Lua and PHP have one kind of table, so they cannot tell [] from {}.
        if (json instanceof JsonArray array && array.isEmpty()) {
          return strict.fromJsonTree(new JsonObject());
        }
        if (json instanceof JsonObject object && object.isEmpty()) {
          return strict.fromJsonTree(new JsonArray());
        }
        // The server can do without one capability, or without another tool's diagnostic.
        if (type == Diagnostic.class || type.getName().endsWith("Capabilities")) {
          return null;
        }
        throw unfit;
      }
    }

    /** Tools write the end of a line as the largest number that their language has, or as -1. */
    private static void clamp(JsonObject position, String name) {
      Double value =
          position.get(name) instanceof JsonPrimitive number
              ? Doubles.tryParse(number.getAsString())
              : null;
      position.addProperty(name, value == null ? 0 : Math.max(0, value.intValue()));
    }
  }
}
