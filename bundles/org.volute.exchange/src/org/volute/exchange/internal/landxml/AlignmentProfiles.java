package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;

/**
 * The profiles of an alignment, by the role that their kind or the user gives them.
 *
 * @param designs each is the invert of a main
 * @param grounds the first is the ground over those mains
 */
record AlignmentProfiles(XmlElement alignment, List<XmlElement> designs, List<XmlElement> grounds) {
  static List<XmlElement> all(XmlElement alignment) {
    return Stream.concat(
            alignment.all("Profile", "ProfAlign").stream(),
            alignment.all("Profile", "ProfSurf").stream())
        .toList();
  }

  static AlignmentProfiles of(XmlElement alignment, Choices choices) {
    List<XmlElement> designs = new ArrayList<>();
    List<XmlElement> grounds = new ArrayList<>();
    List<XmlElement> profiles = all(alignment);
    boolean invertIsChosen =
        profiles.stream()
            .anyMatch(
                profile -> choices.roleOf(profile).filter(Choices.INVERT::equals).isPresent());
    for (XmlElement profile : profiles) {
      Optional<String> chosen = choices.roleOf(profile);
      String role =
          chosen.orElse(
              profile.tag().equals("ProfSurf")
                  ? Choices.GROUND
                  : invertIsChosen ? ColumnChoice.IGNORE : Choices.INVERT);
      if (role.equals(Choices.INVERT)) {
        designs.add(profile);
      } else if (role.equals(Choices.GROUND)) {
        grounds.add(chosen.isPresent() ? 0 : grounds.size(), profile);
      }
    }
    grounds.sort(
        Comparator.comparing((XmlElement ground) -> choices.roleOf(ground).isEmpty())
            .thenComparing(ground -> !isFinished(ground)));
    return new AlignmentProfiles(alignment, designs, grounds);
  }

  /** The cover that counts is that under the finished grade. */
  private static boolean isFinished(XmlElement ground) {
    return ground.has("state", "proposed")
        || ground.name().matches("(?i)(fg|finish(ed)?|proposed)([ _-].*)?");
  }

  /** The name of the main that has this invert. */
  String mainName(XmlElement design) {
    return designs.size() > 1 ? alignment.name() + " - " + design.name() : alignment.name();
  }

  /** The names of the profiles that are neither an invert nor the ground. */
  List<String> passedOver() {
    Set<XmlElement> used = Collections.newSetFromMap(new IdentityHashMap<>());
    used.addAll(designs);
    grounds.stream().findFirst().ifPresent(used::add);
    return all(alignment).stream()
        .filter(profile -> !used.contains(profile))
        .map(XmlElement::name)
        .toList();
  }
}
