package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/** The inside of one cell of a wet well, in a section along its length. */
public record WellSection(WellResults well) {
  /** Whether the well has a table of areas, which does not say what its outline is. */
  public boolean isTabulated() {
    return well.structure().hopper().isEmpty() && !well.interior().shapeLevels().isEmpty();
  }

  /** The figures without which the walls cannot be drawn. */
  public List<Figure> needs() {
    boolean byTable = isTabulated() && !well.structure().span().isKnown();
    return List.of(
        byTable ? well.interior().planArea() : well.structure().span(),
        well.levels().floor(),
        well.levels().top());
  }

  /** Half the distance between the walls. A well that states none is drawn as a circle. */
  public double wallsM() {
    return well.structure().span().isKnown()
        ? well.structure().span().si() / 2
        : radiusM(well.interior().planArea().si());
  }

  /** The levels from one up to another, with each between them at which the sides bend. */
  public List<Double> levelsM(double bottomM, double topM) {
    List<Double> levelsM = new ArrayList<>(List.of(bottomM));
    well.interior().shapeLevels().stream()
        .filter(level -> level.isKnown() && level.si() > bottomM && level.si() < topM)
        .forEach(level -> levelsM.add(level.si()));
    levelsM.add(topM);
    return levelsM;
  }

  /** Half the width of the water at a level. Where that is not known, it is that of the walls. */
  public double halfWidthM(double levelM) {
    return Result.attempt(
            () ->
                isTabulated()
                    ? byTableM(levelM)
                    : well.structure()
                        .hopper()
                        .map(hopper -> inHopperM(hopper, levelM))
                        .orElseGet(this::wallsM))
        .orElse(wallsM());
  }

  private double inHopperM(WellResults.Hopper hopper, double levelM) {
    double floorM = well.levels().floor().si();
    double share = Math.clamp((levelM - floorM) / (hopper.top().si() - floorM), 0, 1);
    return share * wallsM() + (1 - share) * hopper.span().si() / 2;
  }

  private double byTableM(double levelM) {
    Figure level = Figure.cited("Level", new Quantity(levelM, Kind.ELEVATION), "");
    double areaM2 = well.interior().areaAt(level).si();
    return well.shape().orElse(WellResults.Shape.ROUND) == WellResults.Shape.ROUND
        ? radiusM(areaM2)
        : areaM2 / well.structure().cells() / well.structure().width().si() / 2;
  }

  private double radiusM(double allCellsM2) {
    return Math.sqrt(allCellsM2 / well.structure().cells() / Math.PI);
  }
}
