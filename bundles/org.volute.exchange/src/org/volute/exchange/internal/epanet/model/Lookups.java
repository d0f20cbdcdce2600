package org.volute.exchange.internal.epanet.model;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.model.diagnostics.Spelling;

/** The curves and patterns of a model, which its other lines name. */
final class Lookups {
  private final Map<String, List<InpFile.Row>> curveRows;
  private final Map<String, Curve> curves = new HashMap<>();
  private final Map<String, Multipliers> patterns = new HashMap<>();

  /**
   * What matters of a pattern.
   *
   * @param first the multiplier at time zero
   * @param greatest the greatest multiplier
   */
  record Multipliers(double first, double mean, double greatest) {
    static final Multipliers STEADY = new Multipliers(1, 1, 1);
  }

  Lookups(InpFile file, Options options) throws SheetException {
    curveRows = file.rows("CURVES").stream().collect(groupingBy(InpFile.Row::id));
    Map<String, List<Double>> factors = new HashMap<>();
    for (InpFile.Row row : file.rows("PATTERNS")) {
      for (int i = 1; i < row.words().size(); i++) {
        factors.computeIfAbsent(row.id(), id -> new ArrayList<>()).add(row.number(i, "multiplier"));
      }
    }
    long period = options.firstPeriod();
    factors.forEach(
        (id, all) ->
            patterns.put(
                id,
                new Multipliers(
                    all.get((int) (period % all.size())),
                    all.stream().mapToDouble(each -> each).average().orElseThrow(),
                    Collections.max(all))));
  }

  /** The curve that a word of a line names. */
  Curve curve(InpFile.Row user, int index) throws SheetException {
    String id = user.word(index, "curve");
    Curve known = curves.get(id);
    if (known != null) {
      return known;
    }
    List<InpFile.Row> rows = curveRows.get(id);
    if (rows == null) {
      throw user.error("There is no curve %s.", Spelling.quote(id));
    }
    List<Curve.Point> points = new ArrayList<>();
    for (InpFile.Row row : rows) {
      Curve.Point point = new Curve.Point(row.number(1, "X value"), row.number(2, "Y value"));
      if (!points.isEmpty() && point.x() <= points.getLast().x()) {
        throw row.error("The X values of curve %s must rise.", Spelling.quote(id));
      }
      points.add(point);
    }
    Curve curve = new Curve(rows.getFirst(), points);
    curves.put(id, curve);
    return curve;
  }

  /** The pattern that a word of a line names, or the usual one if the line ends before it. */
  Multipliers pattern(InpFile.Row user, int index, Multipliers usual) throws SheetException {
    if (user.keyword(index).isEmpty()) {
      return usual;
    }
    Multipliers pattern = patterns.get(user.words().get(index));
    if (pattern == null) {
      throw user.error("There is no pattern %s.", Spelling.quote(user.words().get(index)));
    }
    return pattern;
  }

  /** The pattern of this name, or a steady one if the file lacks it. */
  Multipliers patternOrSteady(String id) {
    return patterns.getOrDefault(id, Multipliers.STEADY);
  }
}
