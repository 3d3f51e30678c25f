package hors.convert.result;

import hors.syntax.text.HyphenatedId;

/** The options of conversions. Each front end spells them in its own way. */
public enum ConversionOption implements HyphenatedId {
  KEEP_ORDER("Refuse a repair that raises the order."),
  LOWEST_ORDER("Give the lowest order that any method reaches, for a safe input too."),
  COMPACT("Push only calls, and name the states after the rules. The result is far smaller."),
  VIA_PDA("Go by way of the PDA, as the theorem does. The result is far larger."),
  KEEP_PROPERTY("End the automaton with the property sections of the scheme.");

  private final String description;

  ConversionOption(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
