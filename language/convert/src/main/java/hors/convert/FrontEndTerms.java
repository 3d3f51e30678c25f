package hors.convert;

import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import java.util.Optional;

/**
 * What a front end calls conversions and their options, so that its advice can be followed there.
 */
public interface FrontEndTerms {
  String nameOf(Conversion conversion);

  default String nameOf(ConversionOption option) {
    return "the option `" + option.id() + "`";
  }

  /** How to run a conversion on one file. */
  default String invocation(Conversion conversion, String path) {
    return nameOf(conversion);
  }

  /** What else must be done before a check passes, once an unsafe scheme is converted. */
  default Optional<String> stepAfterRepair() {
    return Optional.empty();
  }

  /** The reason for a refusal, and what to try instead. */
  default String describe(ConversionResult.Refused refusal) {
    String other = Conversions.insteadOf(refusal).map(this::nameOf).orElse("");
    String advice =
        switch (refusal.cause()) {
          case BLOCKING_CYCLE -> ". " + other + " gives a collapsible automaton with this tree";
          case ORDER_RISES ->
              ", which %s forbids; %s keeps the order"
                  .formatted(nameOf(ConversionOption.KEEP_ORDER), other);
          case PDA_ROUTE_TOO_LARGE ->
              "; %s without %s rewrites the rules directly"
                  .formatted(other, nameOf(ConversionOption.VIA_PDA));
          case IS_AUTOMATON -> "; " + other + " gives its scheme";
          case INVALID_FILE, IS_SCHEME, TOO_LARGE, OUT_OF_MEMORY -> "";
        };
    return refusal.reason() + advice;
  }
}
