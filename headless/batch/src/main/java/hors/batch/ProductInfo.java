package hors.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The name and version under which results are reported. */
public final class ProductInfo {
  public static final String NAME = "hors";

  private ProductInfo() {}

  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(ProductInfo.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
