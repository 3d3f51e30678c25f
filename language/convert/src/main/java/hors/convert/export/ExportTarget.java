package hors.convert.export;

import hors.syntax.hog.HogDialect;
import hors.syntax.hrs.HrsDialect;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.scheme.Dialect;
import hors.syntax.text.FileFormat;

/** The formats to which a scheme can be exported. */
public enum ExportTarget {
  /** An {@code .hrs} file, with any of its additions. */
  HRS(FileFormat.HRS, "an `.hrs` file"),
  /** What HorSat2 reads: an {@code .hrs} file with no additions, data, pairs or {@code _fun}. */
  HORSAT(FileFormat.HRS, "HorSat2"),
  INFSAT(FileFormat.INFSAT, "InfSat"),
  HOG(FileFormat.HOG, "HOG");

  private final FileFormat format;
  private final String reader;

  ExportTarget(FileFormat format, String reader) {
    this.format = format;
    this.reader = reader;
  }

  public FileFormat format() {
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
