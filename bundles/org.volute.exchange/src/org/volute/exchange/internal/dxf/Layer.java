package org.volute.exchange.internal.dxf;

/** The layers of a drawing, named in the manner of the US National CAD Standard. */
enum Layer {
  SEWER("C-SSWR-PIPE", 92, 50),
  FORCE_MAIN("C-SSWR-FORC", 6, 50),
  LOW_PRESSURE("C-SSWR-LPRS", 30, 50),
  UNKNOWN_LENGTH("C-SSWR-PIPE-UNKN", 1, 25, true),
  MANHOLE("C-SSWR-MHOL", 7, 35),
  STRUCTURE("C-SSWR-STRC", 7, 35),
  VALVE("C-SSWR-VALV", 1, 25),
  STATIONING("C-SSWR-STAN", 8, 18),
  FLOW("C-SSWR-FLOW", 7, 18),
  PLAN_TEXT("C-SSWR-TEXT", 7, 18),
  GRID("C-PROF-GRID", 9, 9),
  GRID_TEXT("C-PROF-GRID-TEXT", 7, 18),
  GROUND("C-PROF-GRND", 34, 25, true),
  INVERT("C-PROF-INVT", 92, 50),
  CROWN("C-PROF-CRWN", 92, 25),
  SIPHON("C-PROF-SIPH", 92, 25, true),
  PROFILE_STRUCTURE("C-PROF-STRC", 7, 35),
  PROFILE_VALVE("C-PROF-VALV", 1, 25),
  GRADE_LINE("C-PROF-HGLN", 150, 25, true),
  PROFILE_TEXT("C-PROF-TEXT", 7, 18),
  CONCRETE("C-SECT-WALL", 7, 50),
  LEVEL("C-SECT-LEVL", 150, 18, true),
  INLET("C-SECT-PIPE", 92, 35),
  SECTION_GROUND("C-SECT-GRND", 34, 25),
  SECTION_TEXT("C-SECT-TEXT", 7, 18),
  LEADER("C-ANNO-LEDR", 8, 13),
  TITLE("C-ANNO-TITL", 7, 35),
  NOTE("C-ANNO-NOTE", 7, 18);

  final String title;

  /** A number of the AutoCAD Color Index. */
  final int color;

  /** In hundredths of a millimeter. DXF allows only certain values. */
  final int lineweight;

  final boolean dashed;

  Layer(String title, int color, int lineweight) {
    this(title, color, lineweight, false);
  }

  Layer(String title, int color, int lineweight, boolean dashed) {
    this.title = title;
    this.color = color;
    this.lineweight = lineweight;
    this.dashed = dashed;
  }
}
