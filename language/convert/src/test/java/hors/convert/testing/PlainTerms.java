package hors.convert.testing;

import hors.convert.Conversion;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionOption;

/** A front end that calls each conversion by its id. */
public final class PlainTerms implements FrontEndTerms {
  @Override
  public String nameOf(Conversion conversion) {
    return "to-" + conversion.id();
  }

  @Override
  public String nameOf(ConversionOption option) {
    return "`--" + option.id() + "`";
  }
}
