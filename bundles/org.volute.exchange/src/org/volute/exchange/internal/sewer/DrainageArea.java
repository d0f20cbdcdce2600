package org.volute.exchange.internal.sewer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/**
 * The part of a network that drains to one structure.
 *
 * @param outlet that structure's name, as the file has it
 * @param diversions the pipes that leave the part at other places
 */
record DrainageArea(String outlet, SewerSurvey survey, List<Conduit> diversions) {
  private static final int SAMPLE_NAMES = 3;

  static DrainageArea above(String typed, SewerSurvey whole) throws SheetException {
    Map<String, List<Conduit>> inlets = new LinkedHashMap<>();
    whole
        .conduits()
        .forEach(each -> inlets.computeIfAbsent(each.to(), name -> new ArrayList<>()).add(each));
    String outlet = named(typed, inlets.keySet());
    Set<String> kept = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(outlet));
    while (!waiting.isEmpty()) {
      String name = waiting.removeFirst();
      if (kept.add(name)) {
        inlets.getOrDefault(name, List.of()).forEach(inlet -> waiting.add(inlet.from()));
      }
    }
    List<Conduit> leaving =
        whole.conduits().stream()
            .filter(each -> kept.contains(each.from()) && !each.from().equals(outlet))
            .toList();
    List<Conduit> diversions = leaving.stream().filter(each -> !kept.contains(each.to())).toList();
    Map<String, Structure> structures = new LinkedHashMap<>();
    whole.structures().stream()
        .filter(each -> kept.contains(each.name()))
        .forEach(each -> structures.putIfAbsent(each.name(), each));
    for (Conduit diversion : diversions) {
      structures.put(
          diversion.from(),
          structures
              .getOrDefault(diversion.from(), Structure.named(diversion.from(), diversion.line()))
              .withUnknownLoad());
    }
    return new DrainageArea(
        outlet,
        new SewerSurvey(
            whole.name(),
            List.copyOf(structures.values()),
            leaving.stream().filter(each -> kept.contains(each.to())).toList()),
        diversions);
  }

  private static String named(String typed, Set<String> names) throws SheetException {
    List<String> alike =
        names.contains(typed)
            ? List.of(typed)
            : names.stream().filter(typed::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return alike.getFirst();
    }
    List<String> some =
        Spelling.nearest(typed, names)
            .map(List::of)
            .orElseGet(() -> names.stream().limit(SAMPLE_NAMES).toList());
    throw new SheetException(
        1,
        "No pipe drains to "
            + Spelling.quote(typed)
            + "."
            + (some.isEmpty()
                ? ""
                : " Pipes drain to manholes such as "
                    + Spelling.either(some.stream().map(Spelling::quote).toList())
                    + "."));
  }
}
