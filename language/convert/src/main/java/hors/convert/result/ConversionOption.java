package hors.convert.result;

import java.util.Locale;

/** The options of conversions. Each front end spells them in its own way. */
public enum ConversionOption {
  KEEP_ORDER("Refuse a repair that raises the order."),
  VIA_PDA("Go by way of the PDA, as the theorem does. The result is far larger.");

  private final String description;

  ConversionOption(String description) {
    this.description = description;
  }

  /** Such as {@code keep-order}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description;
  }
}
