package org.volute.dsl.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Kind;
import org.volute.model.values.TableColumn;

/**
 * A column to look for in a sheet. Two are equal if they differ only in how headings are ranked.
 *
 * @param word the column's name in messages
 * @param names a pattern for the headings that people give the column, in lower-case words
 * @param kind the kind of quantity; empty for text
 * @param preferred a pattern for the headings that outrank {@code names}
 * @param loose a pattern for the headings that count only if they have a suitable unit
 */
public record SoughtColumn(
    String word,
    String names,
    Optional<Kind> kind,
    boolean required,
    String preferred,
    String loose) {
  private static final String NOTHING = "(?!)";

  /** One instance for each table column, since every cell is looked up by it. */
  private static final List<SoughtColumn> OF_TABLE_COLUMNS =
      Stream.of(TableColumn.values())
          .map(
              each ->
                  new SoughtColumn(
                      each.word(), each.names(), Optional.of(each.kind()), each.required()))
          .toList();

  /** A column whose names all rank alike. */
  public SoughtColumn(String word, String names, Optional<Kind> kind, boolean required) {
    this(word, names, kind, required, NOTHING, NOTHING);
  }

  /** A column of one of the language's tables. */
  public static SoughtColumn of(TableColumn column) {
    return OF_TABLE_COLUMNS.get(column.ordinal());
  }

  /** The same column, for which these headings win over its other names. */
  public SoughtColumn preferring(String headings) {
    return new SoughtColumn(word, names, kind, required, headings, loose);
  }

  /** The same column, which also takes these headings if their unit suits it. */
  public SoughtColumn resembling(String headings) {
    return new SoughtColumn(word, names, kind, required, preferred, headings);
  }

  /** The word by which a user gives a column this meaning. */
  public String meaning() {
    return word.replace(' ', '-');
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SoughtColumn that
        && word.equals(that.word)
        && names.equals(that.names)
        && kind.equals(that.kind)
        && required == that.required;
  }

  @Override
  public int hashCode() {
    return word.hashCode();
  }
}
