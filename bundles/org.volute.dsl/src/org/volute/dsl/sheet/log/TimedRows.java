package org.volute.dsl.sheet.log;

import static org.volute.dsl.sheet.log.WrittenTime.DAY_S;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.dsl.sheet.log.Timeline.Entry;
import org.volute.dsl.sheet.log.Timeline.Moment;
import org.volute.model.diagnostics.Spelling;

/** Picks the rows of a sheet that have a time, one for each time, and remarks on the others. */
record TimedRows(SheetCells cells, Remarks remarks) {
  /** Rows that give another value for the same time may be this share of a log, and no more. */
  private static final double MOST_CONFLICTS = 0.01;

  List<Entry> entries(TimeHeader found, int firstPosition) throws SheetException {
    TimeColumns columns = found.times().getFirst();
    for (Line line : cells.lines().subList(found.index(), found.firstRow())) {
      if (columns.text(line).matches("(?i)(?!.*h:).*mm:ss.*|.*[(\\[](min|minutes|s|sec)[)\\]]")
          && columns.positions().size() == 1
          && cells.lines().get(found.firstRow()).at(firstPosition).text().matches("\\d+:\\d\\d")) {
        throw new SheetException(
            line.number(),
            "These times may be minutes and seconds. Write them as h:mm:ss, or as plain numbers.");
      }
    }
    List<Entry> entries = new ArrayList<>();
    List<Integer> untimed = new ArrayList<>();
    for (Line line : cells.lines().subList(found.index() + 1, cells.lines().size())) {
      Optional<WrittenTime> time = columns.read(line);
      if (time.isPresent()) {
        entries.add(new Entry(line, time.get()));
      } else if (columns.text(line).matches("[\\d=#].*")
          && !columns.text(line).matches("(#|\\d+) ?\\p{L}{4}.*")) {
        throw unreadable(line, columns);
      } else if (!entries.isEmpty() || FlowRows.hasNumber(line)) {
        untimed.add(line.number());
      }
    }
    remarks.warnOf(untimed, "Left out for want of a time: %s.");
    return entries;
  }

  static SheetException unreadable(Line line, TimeColumns columns) {
    String text = columns.text(line);
    return new SheetException(
        line.number(),
        Spelling.quote(text)
            + (text.startsWith("=")
                ? " is a formula that was saved without its value. Recalculate the workbook, and save it."
                : " is not a date or a time that can be read. Write it as in 2026-03-14 18:30."));
  }

  /** A pattern may start at any hour, and may close with the hour at which it began. */
  List<Moment> inOneDay(Timeline timeline) throws SheetException {
    List<Moment> day = new ArrayList<>();
    double endS = timeline.moments().getFirst().clockS() + DAY_S;
    for (Moment moment : timeline.moments()) {
      if (moment.clockS() > endS) {
        throw new SheetException(
            moment.entry().line().number(),
            "A pattern covers one day, and this row is past its end.");
      } else if (moment.clockS() == endS) {
        remarks.add(
            "Line %d repeats the time at which the day begins, and is left out.",
            moment.entry().line().number());
      } else {
        day.add(new Moment(moment.entry(), moment.clockS() % DAY_S, moment.clockS() % DAY_S));
      }
    }
    day.sort(Comparator.comparingDouble(Moment::elapsedS));
    return day;
  }

  /**
   * Drops each row that has the time of the one before. Many that differ are several meters' rows.
   */
  List<Moment> distinct(List<Moment> moments) throws SheetException {
    List<Moment> kept = new ArrayList<>();
    List<Integer> repeats = new ArrayList<>();
    List<Integer> conflicts = new ArrayList<>();
    for (Moment moment : moments) {
      Line line = moment.entry().line();
      if (kept.isEmpty() || kept.getLast().elapsedS() != moment.elapsedS()) {
        kept.add(moment);
      } else {
        (kept.getLast().entry().line().cells().equals(line.cells()) ? repeats : conflicts)
            .add(line.number());
      }
    }
    if (conflicts.size() > MOST_CONFLICTS * moments.size()) {
      throw new SheetException(
          conflicts.getFirst(),
          "An earlier row has this time too, with other values. Keep one row for each time, and one meter in a sheet.");
    }
    if (!repeats.isEmpty()) {
      remarks.add("Left out as a copy of another row: %s.", Remarks.rows(repeats));
    }
    remarks.warnOf(conflicts, "Left out since an earlier row has the same time: %s.");
    return kept;
  }
}
