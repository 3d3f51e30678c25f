package hors.pictures.format;

import com.google.gson.stream.JsonWriter;
import hors.grammar.analysis.Analysis;
import hors.grammar.text.Place;
import hors.grammar.text.Span;
import hors.theory.scheme.Origin;
import java.io.IOException;
import java.util.Optional;

/** What the JSON of trees and of traces have in common. */
public final class Json {
  private Json() {}

  /** Adds the line and column of an origin, both from 1, if it has a place in the text. */
  public static void place(Origin origin, Analysis source, JsonWriter json) throws IOException {
    Optional<Span> span = source.findSpan(origin);
    if (span.isPresent()) {
      Place place = Place.of(span.get(), source.lines());
      json.name("line").value(place.line()).name("column").value(place.column());
    }
  }
}
