package hors.grammar.export;

import hors.grammar.analysis.Format;
import hors.grammar.hog.HogDialect;
import hors.grammar.hrs.HrsDialect;
import hors.grammar.infsat.InfsatDialect;
import hors.grammar.scheme.Dialect;

/** What a scheme can be exported as. */
public enum Target {
  /** An {@code .hrs} file, with any of its additions. */
  HRS(Format.HRS, "an `.hrs` file"),
  /** What HorSat2 reads: an {@code .hrs} file with no additions, data, pairs or {@code _fun}. */
  HORSAT(Format.HRS, "HorSat2"),
  INFSAT(Format.INFSAT, "InfSat"),
  HOG(Format.HOG, "HOG");

  private final Format format;
  private final String reader;

  Target(Format format, String reader) {
    this.format = format;
    this.reader = reader;
  }

  public Format format() {
    return format;
  }

  /** What a note calls it. */
  String reader() {
    return reader;
  }

  Dialect dialect() {
    return switch (this) {
      case HRS, HORSAT -> HrsDialect.INSTANCE;
      case INFSAT -> InfsatDialect.INSTANCE;
      case HOG -> HogDialect.INSTANCE;
    };
  }

  boolean hasFun() {
    return this == HRS || this == INFSAT;
  }
}
