package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.Structure;
import org.volute.exchange.internal.text.LiftText;

/** Joins pipe networks that share a structure, so that flow passes from one to the other. */
public final class JoinedNetworks {
  private JoinedNetworks() {}

  /** The surveys, of which each that shares a structure has gone into the first such. */
  static List<SewerSurvey> of(List<SewerSurvey> surveys, LiftText text) {
    return groups(surveys, JoinedNetworks::nodes).stream()
        .map(group -> joined(group, text))
        .toList();
  }

  /** Sorts networks into groups that share the names of nodes, and keeps their order. */
  public static <T> List<List<T>> groups(List<T> networks, Function<T, Stream<String>> nodes) {
    int[] joinedTo = IntStream.range(0, networks.size()).toArray();
    Map<String, Integer> holders = new HashMap<>();
    for (int i = 0; i < networks.size(); i++) {
      for (String node : nodes.apply(networks.get(i)).toList()) {
        int other = first(joinedTo, Objects.requireNonNullElse(holders.putIfAbsent(node, i), i));
        int own = first(joinedTo, i);
        joinedTo[Math.max(own, other)] = Math.min(own, other);
      }
    }
    Map<Integer, List<T>> groups = new TreeMap<>();
    for (int i = 0; i < networks.size(); i++) {
      groups.computeIfAbsent(first(joinedTo, i), key -> new ArrayList<>()).add(networks.get(i));
    }
    return List.copyOf(groups.values());
  }

  /** The name of each structure of a survey, and of each end of its pipes. */
  static Stream<String> nodes(SewerSurvey survey) {
    return Stream.concat(
            survey.structures().stream().map(Structure::name),
            survey.conduits().stream().flatMap(pipe -> Stream.of(pipe.from(), pipe.to())))
        .distinct();
  }

  private static int first(int[] joinedTo, int survey) {
    int first = survey;
    while (joinedTo[first] != first) {
      first = joinedTo[first];
    }
    joinedTo[survey] = first;
    return first;
  }

  private static SewerSurvey joined(List<SewerSurvey> group, LiftText text) {
    if (group.size() > 1) {
      text.remark(
          "These networks share structures, so they make one sewer: %s.",
          Listing.of(group.stream().map(SewerSurvey::name).toList()));
    }
    Map<String, Structure> structures = new LinkedHashMap<>();
    group.stream()
        .flatMap(survey -> survey.structures().stream())
        .forEach(
            structure ->
                structures.merge(
                    structure.name(),
                    structure,
                    (known, other) -> known.rim().isPresent() ? known : other));
    return new SewerSurvey(
        group.getFirst().name(),
        List.copyOf(structures.values()),
        group.stream().flatMap(survey -> survey.conduits().stream()).toList());
  }
}
