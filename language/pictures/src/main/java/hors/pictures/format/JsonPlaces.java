package hors.pictures.format;

import com.google.gson.stream.JsonWriter;
import hors.analysis.result.Analysis;
import hors.syntax.text.LineColumnRange;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import java.io.IOException;
import java.util.Optional;

/** Writes places in the source as JSON, for trees and traces alike. */
public final class JsonPlaces {
  private JsonPlaces() {}

  /** Adds the line and column of an origin, both from 1, if it has a place in the text. */
  public static void place(Origin origin, Analysis source, JsonWriter json) throws IOException {
    Optional<Span> span = source.findSpan(origin);
    if (span.isPresent()) {
      LineColumnRange place = LineColumnRange.of(span.get(), source.lines());
      json.name("line").value(place.line()).name("column").value(place.column());
    }
  }
}
