package org.volute.report.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equations;

/**
 * One sheet's chain of calculations: named inputs, and formulas over them in the order in which
 * they are needed.
 */
final class LiveCalculation {
  private static final int LONGEST_NAME = 60;

  private final String title;
  private final UnitSystem units;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Object, Entry> known = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Set<String> lacking = new LinkedHashSet<>();
  private String group = "";

  /**
   * One row.
   *
   * @param name what formulas call its value
   * @param formula absent for an input
   * @param group the heading under which it was first needed
   */
  record Entry(Figure figure, String name, Optional<String> formula, String group) {}

  private LiveCalculation(String title, UnitSystem units) {
    this.title = title;
    this.units = units;
  }

  /** The system head, the wet well and the flotation of each station. */
  static List<LiveCalculation> of(Analysis analysis, UnitSystem units) {
    List<LiveCalculation> sheets = new ArrayList<>();
    for (StationResults station : analysis.stations()) {
      String of =
          analysis.stations().size() > 1
              ? " " + (analysis.stations().indexOf(station) + 1) + " " + station.name()
              : "";
      LiveCalculation head = new LiveCalculation("Live system head" + of, units);
      for (CaseResults each : station.cases()) {
        head.lacking(each.duties().gaps());
        for (Duty duty : each.duties().isKnown() ? each.duties().get() : List.<Duty>of()) {
          head.add(
              duty.pumps() + (duty.pumps() == 1 ? " pump, " : " pumps, ") + each.description(),
              List.of(each.systemHead().at(duty.flow(), duty.pumps())));
        }
      }
      WellResults well = station.well();
      LiveCalculation volumes = new LiveCalculation("Live wet well" + of, units);
      volumes.add("Volumes", List.of(well.activeVolume(), well.deadVolume()));
      volumes.add(
          "Cycle and detention",
          List.of(
              well.cycle().shortest(),
              well.cycle().starts(),
              well.cycle().initialDetention(),
              well.cycle().buildOutDetention(),
              well.cycle().fullDetention()));
      LiveCalculation flotation = new LiveCalculation("Live flotation" + of, units);
      flotation.add("Flotation", List.of(well.flotation().safetyFactor()));
      sheets.addAll(List.of(head, volumes, flotation));
    }
    return sheets;
  }

  private void add(String heading, List<Figure> results) {
    group = heading;
    results.stream().filter(Figure::isKnown).forEach(this::name);
    lacking(Figure.gapsOf(results));
  }

  private void lacking(List<Gap> gaps) {
    gaps.forEach(gap -> lacking.add(gap.message().render(units)));
  }

  /** Enters a figure after all that it needs, unless it is there already. */
  private String name(Figure figure) {
    // One stated value may go by several labels.
    boolean stated = figure.origin() instanceof Origin.Stated && figure.place().isPresent();
    Object identity = List.of(stated ? "" : figure.label(), figure.value(), figure.place());
    Entry entry = known.get(identity);
    if (entry == null) {
      Optional<String> formula =
          figure.origin() instanceof Origin.Derived
              ? Equations.overNames(figure, units, this::name).map(CellFormula::of)
              : Optional.empty();
      entry = new Entry(figure, unusedName(figure), formula, group);
      known.put(identity, entry);
      entries.add(entry);
    }
    return entry.name();
  }

  /**
   * A label holds users' text, so only its letters and digits are kept. The underscore keeps a name
   * from reading as a cell.
   */
  private String unusedName(Figure figure) {
    String words =
        figure
            .label()
            .replaceFirst(" \\(.*", "")
            .replaceAll("[^A-Za-z0-9]+", "_")
            .replaceFirst("(?<=^.{" + LONGEST_NAME + "}).*", "")
            .replaceAll("^_|_$", "")
            .replaceFirst("^(?=\\d)", "_");
    String unit =
        figure.kind().unit(units).symbol().replace("%", "pct").replaceAll("[^A-Za-z0-9]", "");
    String name =
        (words.isEmpty() ? "Value" : words)
            + (unit.isEmpty() && words.contains("_") ? "" : "_" + unit);
    int count = repeats.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    return count == 1 ? name : name + "." + count;
  }

  String title() {
    return title;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Why any result is not on the sheet. */
  Set<String> lacking() {
    return lacking;
  }
}
