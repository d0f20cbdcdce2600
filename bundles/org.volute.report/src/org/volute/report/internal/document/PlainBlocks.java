package org.volute.report.internal.document;

import java.util.ArrayList;
import java.util.List;
import org.volute.presentation.math.Equation;

/** Restates blocks as the tables and paragraphs that every format can hold. */
public final class PlainBlocks {
  private static final List<String> REQUIREMENT_HEADINGS =
      List.of("Requirement", "Required", "Provided", "Clause", "Verdict");

  private PlainBlocks() {}

  /** The blocks, with each run of requirements made into one table. */
  public static List<Block> withRequirementTables(List<Block> blocks) {
    List<Block> result = new ArrayList<>();
    List<Block.Row> rows = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (!(blocks.get(i) instanceof Block.Requirement requirement)) {
        result.add(blocks.get(i));
        continue;
      }
      rows.add(row(requirement));
      if (i + 1 == blocks.size() || !(blocks.get(i + 1) instanceof Block.Requirement)) {
        result.add(Block.Table.of(REQUIREMENT_HEADINGS, rows.stream()));
        rows.clear();
      }
    }
    return result;
  }

  /** Whether a table was made from requirements. */
  public static boolean holdsRequirements(Block.Table table) {
    return table.columns().stream().map(Block.Column::title).toList().equals(REQUIREMENT_HEADINGS);
  }

  private static Block.Row row(Block.Requirement requirement) {
    return Block.Row.of(
        Cell.of(requirement.subject()),
        Cell.of(requirement.required()),
        Cell.of(requirement.provided()),
        Cell.of(requirement.clause()),
        new Cell.Words(requirement.verdict(), "", requirement.tone()));
  }

  /** The blocks as nothing but headings, paragraphs, tables and charts. */
  public static List<Block> of(List<Block> blocks) {
    return withRequirementTables(blocks).stream().flatMap(each -> plain(each).stream()).toList();
  }

  private static List<Block> plain(Block block) {
    return switch (block) {
      case Block.Subheading heading -> List.of(paragraph(heading.text()));
      case Block.Bullets list -> list.items().stream().map(PlainBlocks::paragraph).toList();
      case Block.Facts list ->
          list.facts().stream().map(fact -> paragraph(fact.label() + ": " + fact.value())).toList();
      case Block.Working working -> List.of(paragraph(oneLine(working.equation())));
      case Block.Photo photo -> List.of(paragraph(photo.caption()));
      default -> List.of(block);
    };
  }

  private static String oneLine(Equation equation) {
    return "%s: %s = %s%s = %s"
        .formatted(
            equation.label(),
            equation.symbol().plainText(),
            equation.formula().plainText(),
            equation.substituted().map(values -> " = " + values.plainText()).orElse(""),
            equation.result().plainText());
  }

  private static Block paragraph(String text) {
    return new Block.Paragraph(text, false);
  }
}
