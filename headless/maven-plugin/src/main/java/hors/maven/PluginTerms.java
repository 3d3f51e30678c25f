package hors.maven;

import com.google.common.base.CaseFormat;
import hors.convert.Conversion;
import hors.convert.FrontEndTerms;
import hors.convert.result.ConversionOption;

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
}
