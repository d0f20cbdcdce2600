package org.volute.engine.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.volute.model.source.Place;
import org.volute.rules.Rule;
import org.volute.rules.findings.Finding;

/**
 * What a verdict is about. It is the same before and after a change, and whether or not alike
 * findings were joined.
 *
 * @param rule the rule
 * @param element where the element is named
 * @param check which of the rule's findings on that element it is
 */
record Slot(Rule rule, Place element, int check) {
  /** The slots of each finding in turn. */
  static List<List<Slot>> of(List<Finding> findings) {
    Map<Slot, Integer> seen = new HashMap<>();
    List<List<Slot>> all = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      List<Slot> slots = new ArrayList<>(finding.elements().size());
      for (Place element : finding.elements()) {
        Slot first = new Slot(finding.rule(), element, 0);
        int check = seen.merge(first, 1, Integer::sum) - 1;
        slots.add(check == 0 ? first : new Slot(finding.rule(), element, check));
      }
      all.add(slots);
    }
    return all;
  }
}
