package hors.maven;

import com.google.common.base.CaseFormat;
import hors.convert.Conversion;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionOption;
import java.util.Optional;

/** Names conversions and their options as parameters of the goal {@code generate}. */
final class PluginTerms implements FrontEndTerms {
  @Override
  public String nameOf(Conversion conversion) {
    return "`generate` with `<to>" + conversion.id() + "</to>`";
  }

  @Override
  public String nameOf(ConversionOption option) {
    return "`" + CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, option.id()) + "`";
  }

  @Override
  public Optional<String> stepAfterRepair() {
    return Optional.of(
        "`generate` leaves the source as it is, so set `<require>typed</require>` too, for `check` to pass it");
  }
}
