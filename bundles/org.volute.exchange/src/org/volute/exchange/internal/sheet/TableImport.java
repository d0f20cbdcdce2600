package org.volute.exchange.internal.sheet;

import static java.util.stream.Collectors.joining;
import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetRemarks;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.dsl.sheet.tables.SheetProfiles;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;
import org.volute.model.values.Property;

/** Writes a sheet's curves as pumps, and its profiles as mains. */
record TableImport(LiftText text, ImportRequest request) {
  private static final int LONGEST_NAME = 60;
  private static final Pattern IMPELLER =
      Pattern.compile(
          "(?i)(?:(?:impeller|trim|dia|diameter)\\W{1,3}){0,2}(\\d{1,4}(?:\\.\\d{1,4})?) ?(in|\"|mm)\\.?(?: (?:impeller|trim))?");
  private static final Pattern SPEED = Pattern.compile("(?i)(?<![\\d.,])(\\d{3,4}) ?rpm");

  /** Curves that are named only by distinct diameters are one pump's impellers. */
  void pumps(List<SheetTable> all) throws SheetException {
    List<SheetTable> curves = wanted(all);
    List<String> diameters =
        curves.stream().flatMap(curve -> diameter(curve).stream()).distinct().toList();
    if (all.size() > 1 && diameters.size() == curves.size()) {
      text.line("pump %s {", quoteIfNeeded(request.name()));
      for (int i = 0; i < curves.size(); i++) {
        text.from(curves.get(i).origin().line()).line("impeller %s {", diameters.get(i));
        table(PUMP__CURVE, curves.get(i));
        text.line("}");
      }
      text.line("}");
      text.remark(
          "The curves are taken for one pump's impellers of %s.", SheetRemarks.list(diameters));
      return;
    }
    List<String> names = names(curves, all.size() > 1);
    for (int i = 0; i < curves.size(); i++) {
      text.from(curves.get(i).origin().line()).line("pump %s {", quoteIfNeeded(names.get(i)));
      Matcher speed = SPEED.matcher(curves.get(i).title());
      if (speed.find()) {
        text.line("speed %s rpm", speed.group(1));
      }
      table(PUMP__CURVE, curves.get(i));
      text.line("}").line("");
    }
  }

  private static Optional<String> diameter(SheetTable curve) {
    Matcher found = IMPELLER.matcher(curve.title());
    return found.matches()
        ? Optional.of(
            new BigDecimal(found.group(1)).stripTrailingZeros().toPlainString()
                + (found.group(2).equalsIgnoreCase("mm") ? " mm" : " in"))
        : Optional.empty();
  }

  void mains(List<SheetTable> all) throws SheetException {
    List<SheetTable> profiles = wanted(all);
    List<String> names = names(profiles, all.size() > 1);
    for (int i = 0; i < profiles.size(); i++) {
      SheetTable profile = profiles.get(i);
      text.from(profile.origin().line()).line("main %s {", quoteIfNeeded(names.get(i)));
      double startM = SheetProfiles.startM(profile);
      if (startM > 0) {
        text.line(
            "first-station %s %s",
            SheetProfiles.firstStation(profile), SheetProfiles.unit(profile).symbol());
      }
      table(MAIN__PROFILE, startM == 0 ? profile : SheetProfiles.fromZero(profile));
      text.line("}").line("");
    }
  }

  /** The tables that the request names, or else all. */
  private List<SheetTable> wanted(List<SheetTable> all) throws SheetException {
    List<String> names = names(all, all.size() > 1);
    for (String part : request.parts()) {
      if (names.stream().noneMatch(part::equalsIgnoreCase)) {
        throw new SheetException(
            1,
            "The sheet has no table %s. Use %s."
                .formatted(
                    Spelling.quote(part),
                    Spelling.either(names.stream().map(Spelling::quote).toList())));
      }
    }
    if (all.size() > 1 && request.parts().isEmpty()) {
      text.remark("The sheet has %d tables, which are kept apart.", all.size());
    }
    return IntStream.range(0, all.size())
        .filter(
            i ->
                request.parts().isEmpty()
                    || request.parts().stream().anyMatch(names.get(i)::equalsIgnoreCase))
        .mapToObj(all::get)
        .toList();
  }

  /** Names each of several tables by its title. A number sets apart those that share a name. */
  private List<String> names(List<SheetTable> tables, boolean several) {
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (SheetTable table : tables) {
      boolean titled =
          several && !table.title().isEmpty() && table.title().length() <= LONGEST_NAME;
      String base = titled ? table.title().replaceAll("\\p{Cc}", " ") : request.name();
      String name = base;
      for (int number = names.size() + 1; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = base + " " + number;
      }
      names.add(name);
    }
    return names;
  }

  private void table(EReference feature, SheetTable sheet) throws SheetException {
    sheet.remarks().forEach(remark -> text.remark("%s", remark));
    Table table = LiftFactory.eINSTANCE.createTable();
    TableFromSheet.fill(table, feature, sheet);
    text.line("%s {", new Property(feature).keyword())
        .line(
            "| %s |",
            table.getColumns().stream()
                .map(column -> column.getName() + " " + column.getUnit())
                .collect(joining(" | ")));
    table
        .getRows()
        .forEach(
            row ->
                text.line(
                    "| %s |",
                    row.getCells().stream().map(Measure::getNumber).collect(joining(" | "))));
    text.line("}");
  }
}
