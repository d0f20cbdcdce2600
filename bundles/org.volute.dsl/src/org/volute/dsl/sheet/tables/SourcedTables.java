package org.volute.dsl.sheet.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Closure;
import org.volute.model.lift.Design;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.TableColumn;

/** Reads the tables of one design that are written {@code from "file"}. */
public final class SourcedTables {
  /** The first station, in meters, of each line whose profile is counted from there. */
  private final Map<EObject, Double> startsM = new LinkedHashMap<>();

  /** What a table says of its sheet's columns. */
  public static List<ColumnChoice> choicesOf(Table table) {
    return table.getMeanings().stream()
        .filter(each -> each.getHeading() != null && each.getMeaning() != null)
        .map(
            each ->
                new ColumnChoice(
                    each.getHeading().strip(),
                    each.getMeaning(),
                    Optional.ofNullable(each.getUnit())))
        .toList();
  }

  /** Finds a table's rows in the bytes of its file. */
  public SheetTable read(Table table, byte[] bytes) throws SheetException {
    SheetFinder sheets =
        SheetFinder.of(bytes, Optional.ofNullable(table.getSheet()))
            .choosing(choicesOf(table))
            .inDesign();
    EStructuralFeature feature = table.eContainingFeature();
    List<TableColumn> columns = TableColumn.of(feature);
    List<SoughtColumn> wanted = TableFromSheet.columnsOf(feature);
    if (columns.contains(TableColumn.HEAD)) {
      return sheets.only(SheetCurves.read(sheets), wanted);
    }
    if (columns.getFirst() == TableColumn.AT) {
      return along(table.eContainer(), sheets.only(SheetProfiles.read(sheets, feature), wanted));
    }
    return sheets.read(wanted);
  }

  /** Counts a profile from its first station, if that is known to be the start of the pipe. */
  private SheetTable along(EObject line, SheetTable profile) throws SheetException {
    double lengthM = lengthM(line);
    double slackM = PipeLookup.stationingSlackM(lengthM);
    double startM = SheetProfiles.startM(profile);
    double spanM = SheetProfiles.endM(profile) - startM;
    double statedM =
        line instanceof Main main
            ? MeasureReader.siOr(main.getFirstStation(), Double.NaN)
            : Double.NaN;
    boolean stated = startM != 0 && Math.abs(statedM - startM) < PipeLookup.stationingSlackM(0);
    boolean beyond =
        startM < 0 || startM > slackM || SheetProfiles.endM(profile) > lengthM + slackM;
    if (stated || startM != 0 && beyond && Math.abs(spanM - lengthM) <= slackM) {
      startsM.put(line, startM);
      return SheetProfiles.fromZero(profile);
    }
    if (startM > slackM && SheetProfiles.endM(profile) > lengthM + slackM) {
      throw profile.refusal(
          profile.rows().getFirst(),
          "The stationing starts at %s and spans %s, but the pipes add up to %s. Make the two lengths agree."
              .formatted(SheetProfiles.firstStation(profile), shown(spanM), shown(lengthM)));
    }
    return profile;
  }

  private static String shown(double lengthM) {
    Quantity length = new Quantity(lengthM, Kind.STATIONING);
    return length.format(UnitSystem.US) + " (" + length.format(UnitSystem.SI) + ")";
  }

  /** The length of a line's pipes, or NaN if it is not known. */
  private static double lengthM(EObject line) {
    List<Pipe> pipes =
        switch (line) {
          case Main main -> main.getPipes();
          case Zone zone -> Stream.ofNullable(zone.getPipe()).toList();
          case Reach reach -> Stream.ofNullable(reach.getPipe()).toList();
          default -> List.of();
        };
    return pipes.isEmpty()
        ? Double.NaN
        : pipes.stream()
            .mapToDouble(pipe -> MeasureReader.siOr(pipe.getLength(), Double.NaN))
            .sum();
  }

  /**
   * Warns of each place on a line whose profile was counted from its first station, if it could be
   * a station of the plans as well as a distance. Call this once the designs are linked.
   */
  public void warnOfPlaces(List<Design> designs, BiConsumer<Measure, String> warn) {
    for (Design design : startsM.isEmpty() ? List.<Design>of() : designs) {
      for (Measure place : EcoreUtil2.getAllContentsOfType(design, Measure.class)) {
        Double startM =
            place.eContainingFeature().getName().equals("at") ? startsM.get(lineOf(place)) : null;
        if (startM != null && MeasureReader.siOr(place, Double.NaN) >= startM) {
          double fromStartM = MeasureReader.siOr(place, 0) - startM;
          warn.accept(
              place,
              "This is taken as a distance from the start of the pipe, but the profile's stationing starts at %s. If it is a station of the plans, write %s."
                  .formatted(shown(startM), shown(fromStartM)));
        }
      }
    }
  }

  private static @Nullable EObject lineOf(Measure place) {
    return switch (place.eContainer()) {
      case Junction junction -> junction.getReceiver();
      case Closure closure -> closure.getMain();
      default -> place.eContainer().eContainer();
    };
  }
}
