package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.values.TableColumn;

/** Tells the rows of one table from the ruled lines, notes and totals among them. */
final class TableBody {
  private static final Pattern RULED_LINE = Pattern.compile("[-=_: ]*|```.*");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand |sub)?totals?|sum|average|avg|mean|min(imum)?|max(imum)?|peak)( (length|flow|head))?\\.?:?|\\D.*:");

  /** The headings of a column that says to which curve each row belongs. */
  private static final String CURVE_NAME =
      "(impeller|trim|speed|rpm|hz|frequency|model|pump|curve)\\b.*";

  private static final Pattern DUTY =
      Pattern.compile(
          "(?i)\\W*((required|specified) )?(duty|(duty|design|operating) (point|pt|condition)\\b.*)");
  private static final Pattern SHUTOFF_HEAD = Pattern.compile("(?i)shut[- ]?off( head)?:?");
  private static final Pattern TITLE_WORD = Pattern.compile("\\D{3,}");
  private static final int FEWEST_POINTS = 3;

  private final HeaderRow header;
  private final boolean named;
  private final CrossingRows crossings;
  private final List<SheetCells.Line> rows = new ArrayList<>();
  private final List<Integer> notes = new ArrayList<>();
  private final Map<Integer, String> breaks = new HashMap<>();
  private final Set<String> texts = new HashSet<>();
  private final List<Integer> shutoffs = new ArrayList<>();
  private final List<Integer> dutiesLeftOut = new ArrayList<>();
  private final List<Integer> dutiesKept = new ArrayList<>();

  /** Sorts the lines under a header. */
  TableBody(HeaderRow header, List<SheetCells.Line> lines) throws SheetException {
    this.header = header;
    named = header.columns().stream().anyMatch(column -> column.sought().kind().isEmpty());
    String title = "";
    boolean foreign = false;
    if (named) {
      lines.stream()
          .map(this::filled)
          .filter(cells -> cells.size() > 1)
          .flatMap(List::stream)
          .forEach(cell -> texts.add(Heading.words(cell.text())));
    }
    boolean curve = header.isOfCurve();
    for (SheetCells.Line typed : lines) {
      SheetCells.Line line = curve ? withShutoffHead(typed) : typed;
      boolean apart = !rows.isEmpty() && line.number() > rows.getLast().number() + 1;
      if (!foreign && isPlainRow(line)) {
        add(line, apart, title);
        title = "";
        continue;
      }
      List<SheetCells.Cell> filled = filled(line);
      if (filled.isEmpty()) {
        continue;
      }
      foreign = foreign || apart && isOtherHeader(line, filled);
      if (foreign || isNote(line, filled, apart)) {
        notes.add(line.number());
        title = filled.getFirst().text();
      } else if (!isUnits(filled)) {
        add(line, apart, title);
        title = "";
      }
    }
    if (curve) {
      leaveOutDuties();
    }
    crossings = CrossingRows.in(header, rows, breaks.keySet());
    Set<Integer> ofOthers = Set.copyOf(crossings.leftOut());
    rows.removeIf(row -> ofOthers.contains(row.number()));
    markCurves();
  }

  /** Makers end a row of heads with "Shut-off", and give that head in place of its flow. */
  private SheetCells.Line withShutoffHead(SheetCells.Line line) {
    List<HeaderRow.Column> flows = header.columnsOf(SoughtColumn.of(TableColumn.FLOW));
    List<HeaderRow.Column> heads = header.columnsOf(SoughtColumn.of(TableColumn.HEAD));
    if (flows.size() != 1 || heads.size() != 1) {
      return line;
    }
    int flow = flows.getFirst().position();
    int head = heads.getFirst().position();
    if (!SHUTOFF_HEAD.matcher(line.at(head).text()).matches()
        || !line.at(flow).text().matches("0|[1-9].*")) {
      return line;
    }
    List<SheetCells.Cell> cells = new ArrayList<>(line.cells());
    boolean given = !"0".equals(line.at(flow).text());
    cells.set(head, given ? line.at(flow) : SheetCells.Cell.BLANK);
    cells.set(flow, SheetCells.Cell.typed("0"));
    if (given) {
      shutoffs.add(line.number());
    }
    return new SheetCells.Line(line.number(), cells);
  }

  /**
   * A duty is what the pump is asked for. It stays if it has a maker's other values, or if the
   * curve needs it.
   */
  private void leaveOutDuties() {
    List<SheetCells.Line> marked =
        rows.stream()
            .filter(
                row -> filled(row).stream().anyMatch(cell -> DUTY.matcher(cell.text()).matches()))
            .toList();
    boolean spare = rows.size() - marked.size() >= FEWEST_POINTS;
    for (SheetCells.Line row : marked) {
      boolean bare =
          header.columns().stream()
              .filter(column -> !column.sought().required())
              .allMatch(column -> NumberNotation.isBlank(row.at(column.position())));
      (spare && bare && !breaks.containsKey(row.number()) ? dutiesLeftOut : dutiesKept)
          .add(row.number());
    }
    Set<Integer> leftOut = Set.copyOf(dutiesLeftOut);
    rows.removeIf(row -> leftOut.contains(row.number()));
  }

  /** What is to be said of the rows that were not read as they stand. */
  List<String> remarks(boolean turned) {
    List<String> remarks = new ArrayList<>(crossings.remarks(turned));
    if (!shutoffs.isEmpty()) {
      remarks.add(
          "The number at shutoff, in "
              + SheetRemarks.lines(shutoffs, turned)
              + ", is taken as the head at no flow.");
    }
    if (!dutiesLeftOut.isEmpty()) {
      remarks.add(
          "Passed over the duty point in "
              + SheetRemarks.lines(dutiesLeftOut, turned)
              + ". If it is on the pump's curve, remove its note.");
    }
    if (!dutiesKept.isEmpty()) {
      remarks.add(
          "The duty point in "
              + SheetRemarks.lines(dutiesKept, turned)
              + " was read too. Check that it is on the pump's curve.");
    }
    return remarks;
  }

  List<SheetCells.Line> rows() {
    return rows;
  }

  /** The numbers of the lines that were passed over. */
  List<Integer> notes() {
    return notes;
  }

  /** The lines at which another table may start, each with its title or an empty text. */
  Map<Integer, String> breaks() {
    return breaks;
  }

  /** Whether a line has numbers in its first and last columns, as nearly all rows do. */
  private boolean isPlainRow(SheetCells.Line line) {
    return !named
        && HeaderSearch.isNumber(line.at(header.columns().getFirst().position()))
        && HeaderSearch.isNumber(line.at(header.columns().getLast().position()));
  }

  private List<SheetCells.Cell> filled(SheetCells.Line line) {
    List<SheetCells.Cell> filled = new ArrayList<>();
    for (int i = header.from(); i < Math.min(header.to(), line.cells().size()); i++) {
      SheetCells.Cell cell = line.at(i);
      boolean mergedAcross = cell.copy() && i > 0 && cell.text().equals(line.at(i - 1).text());
      if (!mergedAcross && !RULED_LINE.matcher(cell.text()).matches()) {
        filled.add(cell);
      }
    }
    return filled;
  }

  private void add(SheetCells.Line line, boolean apart, String title) throws SheetException {
    int width = header.headings().size();
    // Only a text file can have a value split in two, and a workbook's sheet has a name.
    if (line.cells().size() > width
        && header.cells().name().isEmpty()
        && header.columns().stream()
            .noneMatch(column -> header.heading(column.position()).isEmpty())
        && line.cells().stream().skip(width).anyMatch(cell -> !cell.text().isEmpty())) {
      throw new SheetException(
          line.number(),
          "This line has more cells than the header. Give each column a heading, and put a number with a comma in quotes.");
    }
    if (apart) {
      breaks.put(line.number(), title);
    }
    rows.add(line);
  }

  private boolean isUnits(List<SheetCells.Cell> filled) {
    return filled.size() > 1
        && filled.stream()
            .allMatch(
                cell ->
                    header.columns().stream()
                        .anyMatch(column -> column.units().contains(cell.text())));
  }

  /** Whether a line heads a table of something else, which ends this one. */
  private boolean isOtherHeader(SheetCells.Line line, List<SheetCells.Cell> filled) {
    List<SoughtColumn> meanings = header.columns().stream().map(HeaderRow.Column::sought).toList();
    return filled.size() > 1
        && filled.stream().noneMatch(NumberNotation::startsWithDigit)
        && !filled.getFirst().text().endsWith(":")
        && header.columns().stream()
            .filter(column -> column.sought().kind().isPresent())
            .limit(named ? Long.MAX_VALUE : 1)
            .map(column -> Heading.of(line.at(column.position()).text(), false))
            .anyMatch(
                heading ->
                    heading.meaning(meanings, "").isPresent()
                        || !heading.withUnit().unit().isEmpty()
                            && !heading.withUnit().words().isEmpty());
  }

  /**
   * Whether a line is a note or a total. In a table with names, one word is a row's name if it has
   * a digit, or another row has it too.
   */
  private boolean isNote(SheetCells.Line line, List<SheetCells.Cell> filled, boolean apart) {
    SheetCells.Cell first = filled.getFirst();
    if (SUMMARY.matcher(first.text()).matches()
        && (!named || !first.text().matches("(?i)m(in|ax|ean)|peak"))) {
      return true;
    }
    if (named) {
      return filled.size() == 1
          && !NumberNotation.startsWithDigit(first)
          && (first.text().contains(" ")
              || TITLE_WORD.matcher(first.text()).matches()
                  && !texts.contains(Heading.words(first.text())));
    }
    SheetCells.Cell key = line.at(header.columns().getFirst().position());
    if (ColumnValues.isShutoff(key, header.columns().getFirst().sought())) {
      return false;
    }
    boolean title =
        filled.size() == 1
            && first.text().matches(".*\\d.* \\p{L}{3,}.*|\\d[\\d.]* ?(in|\"|mm|Hz)");
    return !header.hasNumberIn(line)
        || title
        || apart && !key.text().isEmpty() && !NumberNotation.startsWithDigit(key);
  }

  /** Marks where a column of impellers, speeds or models changes, in a list of several curves. */
  private void markCurves() {
    for (int position = header.from();
        position < Math.min(header.to(), header.headings().size());
        position++) {
      int at = position;
      if (named
          || !Heading.matches(CURVE_NAME, Heading.words(header.heading(at)))
          || header.columns().stream().anyMatch(column -> column.position() == at)) {
        continue;
      }
      String heading = header.heading(at);
      String unit =
          heading.matches("(?i)rpm|hz") ? heading : Heading.of(heading, false).withUnit().unit();
      String last = "";
      for (SheetCells.Line row : rows) {
        String name = row.at(at).text();
        if (!name.isEmpty() && !name.equals(last)) {
          breaks.merge(
              row.number(),
              (name + " " + unit).strip(),
              (one, other) -> (one + " " + other).strip());
          last = name;
        }
      }
    }
  }
}
