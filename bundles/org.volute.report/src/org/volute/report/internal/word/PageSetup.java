package org.volute.report.internal.word;

import java.math.BigInteger;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.util.Units;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.volute.report.ReportOptions;

/** The room for text on a page, in twips. */
record PageSetup(int width, int height) {
  private static final BigInteger MARGIN = BigInteger.valueOf(1080);
  private static final BigInteger TO_HEADER = BigInteger.valueOf(560);

  /** Gives a section the paper and the margins that it lacks, and one column. */
  static PageSetup complete(CTSectPr section, ReportOptions.Paper paper) {
    CTPageSz size = section.isSetPgSz() ? section.getPgSz() : section.addNewPgSz();
    if (!size.isSetW() || !size.isSetH()) {
      size.setW(BigInteger.valueOf(paper == ReportOptions.Paper.A4 ? 11_906 : 12_240));
      size.setH(BigInteger.valueOf(paper == ReportOptions.Paper.A4 ? 16_838 : 15_840));
    }
    if (!section.isSetPgMar()) {
      CTPageMar added = section.addNewPgMar();
      added.setTop(MARGIN);
      added.setRight(MARGIN);
      added.setBottom(MARGIN);
      added.setLeft(MARGIN);
      added.setHeader(TO_HEADER);
      added.setFooter(TO_HEADER);
      added.setGutter(BigInteger.ZERO);
    }
    if (section.isSetCols()) {
      section.unsetCols();
    }
    CTPageMar margins = section.getPgMar();
    long across =
        POIXMLUnits.parseLength(size.xgetW())
            - POIXMLUnits.parseLength(margins.xgetLeft())
            - POIXMLUnits.parseLength(margins.xgetRight())
            - (margins.xgetGutter() == null ? 0 : POIXMLUnits.parseLength(margins.xgetGutter()));
    // A negative margin is one that a tall header may not push.
    long down =
        POIXMLUnits.parseLength(size.xgetH())
            - Math.abs(POIXMLUnits.parseLength(margins.xgetTop()))
            - Math.abs(POIXMLUnits.parseLength(margins.xgetBottom()));
    return new PageSetup((int) (across / Units.EMU_PER_DXA), (int) (down / Units.EMU_PER_DXA));
  }

  double widthInPoints() {
    return (double) width / Markup.TWIPS_PER_POINT;
  }

  double heightInPoints() {
    return (double) height / Markup.TWIPS_PER_POINT;
  }
}
