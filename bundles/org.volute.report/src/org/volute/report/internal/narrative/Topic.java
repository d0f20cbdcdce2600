package org.volute.report.internal.narrative;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.rules.Scope;
import org.volute.rules.findings.Finding;

/** What a chapter of the design report is about. */
public enum Topic {
  SUMMARY("Summary and conclusions"),
  PROJECT("The project"),
  FLOWS("Design flows"),
  RECEIVING_SYSTEM("The receiving system"),
  FORCE_MAIN("Force main and system head"),
  PUMPS("Pump selection"),
  WET_WELL("Wet well"),
  FLOTATION("Flotation"),
  SURGE("Surge, thrust and air"),
  POWER("Power"),
  SEWERS("Gravity sewers"),
  LOW_PRESSURE("Low-pressure sewers"),
  STUDIES("Cost studies"),
  SIMULATION("Simulation"),
  VARIANCES("Variances");

  /** The words that show what a check of a station or a main measures. The first match decides. */
  private static final List<Map.Entry<Topic, Pattern>> SIGNS =
      List.of(
          sign(FLOTATION, "flotation|uplift|buoyan|resisting force"),
          sign(
              SURGE,
              "surge|hammer|thrust|restrain|air valve|air release|vacuum|fatigue|rating of the|valve rating|pressure (rating|class)|test pressure|working pressure"),
          sign(
              POWER,
              "generator|motor-starting|starting load|voltage|kva|standby power|transfer switch|breaker|starter|electric|supply phase"),
          sign(RECEIVING_SYSTEM, "receiving|downstream|outlet over|tie-in|discharge manhole"),
          sign(FORCE_MAIN, "velocity|force main|nominal size|detention in|cover|friction"),
          sign(
              WET_WELL,
              "wet.well|volume|cycle|start rate|starts|detention|drawdown|storage|submergence|water depth|pump-off|start level|alarm|run time|fill time|air change|floor slope|inlet|^[\\w-]+ level|time to (spill|overflow)"),
          sign(
              PUMPS,
              "pump|npsh|capacity|head|efficiency|power|motor|impeller|solids|speed|opening|station flow"),
          sign(FLOWS, "peak|average flow|inflow|infiltration|population|design flow"));

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  private static Map.Entry<Topic, Pattern> sign(Topic topic, String words) {
    return Map.entry(topic, Pattern.compile(words, Pattern.CASE_INSENSITIVE));
  }

  /** The chapter's title. */
  public String title() {
    return title;
  }

  /**
   * The chapter to which a finding belongs, by what it measures. One that fits no chapter, such as
   * a check of the site, belongs to the project.
   */
  public static Topic topicOf(Finding finding) {
    Scope<?> scope = finding.rule().scope().orElse(Scope.PROJECT);
    if (scope.isWithin(Scope.SEWER)) {
      return SEWERS;
    }
    if (scope.isWithin(Scope.NETWORK)) {
      return LOW_PRESSURE;
    }
    if (scope == Scope.AIR_VALVE) {
      return SURGE;
    }
    Optional<Figure> measured =
        finding.outcome().actual().or(() -> finding.outcome().working().stream().findFirst());
    // A label's brackets name the case, such as "(1 pump, off level)", and not the quantity.
    Topic topic =
        Stream.concat(
                measured.stream().map(figure -> figure.label().replaceAll(" \\(.*\\)", "")),
                Stream.of(finding.rule().summary()))
            .flatMap(Topic::signaledBy)
            .findFirst()
            .orElse(PROJECT);
    if (scope == Scope.PROJECT) {
      return PROJECT;
    }
    return scope == Scope.MAIN && topic != SURGE && topic != RECEIVING_SYSTEM ? FORCE_MAIN : topic;
  }

  private static Stream<Topic> signaledBy(String words) {
    return SIGNS.stream()
        .filter(sign -> sign.getValue().matcher(words).find())
        .map(Map.Entry::getKey);
  }
}
