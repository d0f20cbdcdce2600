package org.volute.dsl.sheet;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.volute.model.values.TableColumn;

/**
 * Divides one header among the tables that stand side by side under it, and ranks their columns.
 */
final class SideBySide {
  private static final SoughtColumn FLOW = SoughtColumn.of(TableColumn.FLOW);
  private static final SoughtColumn HEAD = SoughtColumn.of(TableColumn.HEAD);

  /** One table's columns, and the name that sets it apart from its neighbors. */
  record Part(HeaderRow header, String title) {}

  private SideBySide() {}

  static List<Part> of(HeaderRow header, List<SoughtColumn> wanted) {
    return blocks(header, wanted).stream()
        .map(SideBySide::withoutMisfits)
        .flatMap(block -> curves(block).stream())
        .toList();
  }

  /** Starts a new table where the first column comes again. */
  private static List<HeaderRow> blocks(HeaderRow header, List<SoughtColumn> wanted) {
    SoughtColumn leading =
        header.columns().stream()
            .map(HeaderRow.Column::sought)
            .filter(SoughtColumn::required)
            .findFirst()
            .orElse(wanted.getFirst());
    List<HeaderRow> blocks = new ArrayList<>();
    int from = header.from();
    for (HeaderRow.Column again : header.columnsOf(leading).stream().skip(1).toList()) {
      int position = again.position();
      boolean gutter = header.heading(position - 1).isEmpty() && !header.headings().isEmpty();
      HeaderRow left = header.between(from, position);
      boolean bothWhole =
          left.lacking(wanted).isEmpty()
              && header.between(position, header.to()).lacking(wanted).isEmpty();
      if (gutter || bothWhole && leading.kind().isPresent()) {
        blocks.add(left);
        from = position;
      }
    }
    blocks.add(header.between(from, header.to()));
    List<HeaderRow> whole =
        blocks.stream().filter(block -> block.lacking(wanted).isEmpty()).toList();
    return whole.isEmpty() ? List.of(header) : whole;
  }

  /** Drops a column such as "Grade (%)", whose unit shows that it means something else. */
  private static HeaderRow withoutMisfits(HeaderRow header) {
    return header.with(
        header.columns().stream()
            .filter(
                column ->
                    !isMisfit(column)
                        || isBestAsPressure(header, column)
                        || column.sought().required()
                            && header.columnsOf(column.sought()).stream()
                                .allMatch(SideBySide::isMisfit))
            .toList());
  }

  /** Whether a column of a curve can be converted, and none in a usual unit ranks as high. */
  private static boolean isBestAsPressure(HeaderRow header, HeaderRow.Column column) {
    return header.isOfCurve()
        && column.units().stream()
            .flatMap(typed -> ConvertedUnit.of(typed).stream())
            .anyMatch(unit -> unit.suits(column.sought()))
        && header.columnsOf(column.sought()).stream()
            .noneMatch(rival -> rival.hasSuitableUnit() && rival.rank() >= column.rank());
  }

  private static boolean isMisfit(HeaderRow.Column column) {
    return !column.chosen()
        && column.sought().kind().isPresent()
        && !column.hasSuitableUnit()
        && column.units().stream().anyMatch(UnitSpelling::isUnit);
  }

  /** Gives each impeller, speed or model a table of its own. They share the flows, or the heads. */
  private static List<Part> curves(HeaderRow header) {
    List<HeaderRow.Column> heads = rivals(header, HEAD);
    List<HeaderRow.Column> varied =
        heads.isEmpty() || labels(header, heads).size() > 1 ? heads : rivals(header, FLOW);
    List<String> labels = labels(header, varied);
    if (labels.size() < 2) {
      String title =
          heads.stream()
              .map(HeaderRow.Column::label)
              .filter(SideBySide::isSize)
              .findFirst()
              .orElse(header.titleOver(header.columns().getLast().position()));
      return List.of(new Part(ranked(header), title));
    }
    boolean shared = varied.stream().filter(column -> column.rank() > 0).count() < 2;
    List<Part> parts = new ArrayList<>();
    for (String label : labels) {
      List<HeaderRow.Column> own =
          header.columns().stream()
              .filter(
                  column ->
                      column.sought().equals(varied.getFirst().sought())
                          ? varied.contains(column) && label(header, column).equals(label)
                          : column.sought().required()
                              || shared
                              || belongs(header, column, label, labels))
              .toList();
      parts.add(new Part(ranked(header.with(own)), label));
    }
    return parts;
  }

  /** The columns of one meaning that may each belong to a curve. */
  private static List<HeaderRow.Column> rivals(HeaderRow header, SoughtColumn sought) {
    int top = header.columnsOf(sought).stream().mapToInt(HeaderRow.Column::rank).max().orElse(0);
    return header.columnsOf(sought).stream()
        .filter(column -> column.chosen() || column.rank() == top || isSize(column.label()))
        .toList();
  }

  /** Whether a label is an impeller's diameter or a speed. */
  private static boolean isSize(String label) {
    return !label.isEmpty() && Character.isDigit(label.charAt(0));
  }

  private static List<String> labels(HeaderRow header, List<HeaderRow.Column> columns) {
    return columns.stream().map(column -> label(header, column)).distinct().toList();
  }

  private static String label(HeaderRow header, HeaderRow.Column column) {
    return column.label().isEmpty() ? header.titleOver(column.position()) : column.label();
  }

  /** Whether a column such as an efficiency goes with one of several heads: by name, or in turn. */
  private static boolean belongs(
      HeaderRow header, HeaderRow.Column column, String label, List<String> labels) {
    List<HeaderRow.Column> alike = header.columnsOf(column.sought());
    if (alike.stream().anyMatch(each -> labels.contains(label(header, each)))) {
      return label(header, column).equals(label);
    }
    return column.chosen()
        || alike.size() == labels.size()
            && alike.indexOf(column) == labels.indexOf(label)
            && !isSize(column.label());
  }

  /** Keeps, for each meaning, the columns that were chosen, or else those of the highest rank. */
  static HeaderRow ranked(HeaderRow header) {
    Comparator<HeaderRow.Column> order =
        Comparator.comparingInt(column -> column.chosen() ? Integer.MAX_VALUE : column.rank());
    Map<SoughtColumn, List<HeaderRow.Column>> rivals =
        header.columns().stream().collect(groupingBy(HeaderRow.Column::sought));
    return header.with(
        header.columns().stream()
            .filter(
                column ->
                    rivals.getOrDefault(column.sought(), List.of()).stream()
                        .noneMatch(rival -> order.compare(rival, column) > 0))
            .toList());
  }
}
