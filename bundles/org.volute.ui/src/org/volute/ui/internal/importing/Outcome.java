package org.volute.ui.internal.importing;

import java.util.List;
import java.util.Optional;
import org.volute.dsl.edit.DesignMerge;
import org.volute.dsl.edit.Edit;
import org.volute.exchange.ImportPreview;

/**
 * What Finish would do.
 *
 * @param grid the columns of a sheet or a layer, even if the import is refused
 * @param text the text that would be added, or the whole of a new file
 * @param edits the changes to the open design
 * @param refusal why the import cannot be finished
 */
record Outcome(
    Optional<ImportPreview> grid,
    List<String> remarks,
    List<DesignMerge.Slot> slots,
    String text,
    List<Edit> edits,
    List<String> cautions,
    Optional<String> refusal) {

  static Outcome refused(String why) {
    return refused(Optional.empty(), List.of(), List.of(), why);
  }

  static Outcome refused(
      Optional<ImportPreview> grid,
      List<String> remarks,
      List<DesignMerge.Slot> slots,
      String why) {
    return new Outcome(grid, remarks, slots, "", List.of(), List.of(), Optional.of(why));
  }
}
