package hors.cli;

import hors.pictures.Picture;
import hors.pictures.format.Dot;
import hors.pictures.format.Svg;
import hors.pictures.format.Tikz;

/** The ways to write a picture. */
enum PictureFormat {
  DOT(3_000),
  SVG(10_000),
  TIKZ(1_000);

  /** As many nodes as the format's reader copes with. */
  final int usualNodes;

  PictureFormat(int usualNodes) {
    this.usualNodes = usualNodes;
  }

  String write(Picture picture, boolean standalone) {
    return switch (this) {
      case DOT -> Dot.of(picture);
      case SVG -> Svg.of(picture);
      case TIKZ -> standalone ? Tikz.document(picture) : Tikz.of(picture);
    };
  }
}
