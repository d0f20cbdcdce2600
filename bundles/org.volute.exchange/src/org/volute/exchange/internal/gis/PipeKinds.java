package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Tells force mains, and pipes that are no part of the working sewer, by their attributes. */
final class PipeKinds {
  private static final Pattern PRESSURE =
      Pattern.compile(
          "(?i)(?<!re|rein|en|non.?|un|no |concrete )(force|pressur(?!e.(class|rat)))|rising|pumped|refoul|^s?(an)?.?fm$");
  private static final Pattern GRAVITY = Pattern.compile("(?i)gravit");
  private static final Pattern NO_SEWER = Pattern.compile("(?i)carrier|casing|sleeve|vacuum");
  private static final Pattern SIPHON = Pattern.compile("(?i)s[iy]phon");
  private static final Pattern LINED =
      Pattern.compile("(?i)cipp|cured|slip.?lin|^(re)?lin(ed|er|ing)$");
  private static final Pattern STORM = Pattern.compile("(?i)^(storm|stm$)");
  private static final Pattern LATERAL =
      Pattern.compile("(?i)^(service )?(lateral|connection)s?$|^service$");
  private static final Pattern OUT_OF_USE =
      Pattern.compile(
          "(?i)aband|^ab[adn]{0,2}$|remov|retire|^inact|decom|(not.?in|out.?of).?(service|use)|demol|plugged|propos|^planned|future");
  private static final Pattern YES = Pattern.compile("(?i)y|yes|t|true|1");
  private static final Pattern NO = Pattern.compile("(?i)n|no|f|false|0");

  /** Words for no liner, or for a coat that the pipe's maker applies. */
  private static final Pattern NO_LINER =
      Pattern.compile(
          "(?i)n|no|f|false|(un|not?.?)line[dr]|(?!.*(cipp|cured)).*(cement|mortar|epoxy).*|cml?");

  private static final int MOST_VALUES = 8;

  private final List<String> types;
  private final List<String> statuses;
  private final List<String> liners;
  private final boolean pressureLayer;
  private final boolean hasSanitary;
  private final boolean hasMains;

  PipeKinds(Attributes attributes, List<Feature> features, LiftText text) {
    types = attributes.all(Meaning.TYPE);
    statuses = attributes.all(Meaning.STATUS);
    liners = attributes.all(Meaning.LINER);
    hasSanitary = features.stream().anyMatch(feature -> type(feature, STORM).isEmpty());
    hasMains = features.stream().anyMatch(feature -> type(feature, LATERAL).isEmpty());
    pressureLayer =
        PRESSURE.matcher(attributes.file()).find()
            && !GRAVITY.matcher(attributes.file()).find()
            && features.stream()
                .allMatch(
                    feature ->
                        type(feature, GRAVITY).isEmpty() && type(feature, PRESSURE).isEmpty());
    if (pressureLayer) {
      text.remark(
          "Assumed: the pipes of %s are force mains, since its name says so.", attributes.file());
    }
    for (String heading : Stream.concat(types.stream(), statuses.stream()).toList()) {
      List<String> values =
          features.stream()
              .filter(
                  feature ->
                      exclusion(feature).isEmpty() && !isPressurized(feature) && !isSiphon(feature))
              .map(feature -> feature.text(heading))
              .filter(value -> !value.isEmpty())
              .distinct()
              .limit(MOST_VALUES)
              .toList();
      if (values.size() > 1) {
        text.remark(
            "Pipes were taken for gravity sewers in service whether their %s is %s.",
            heading, Spelling.either(values));
      }
    }
  }

  private Optional<String> type(Feature feature, Pattern pattern) {
    return types.stream()
        .filter(heading -> pattern.matcher(feature.text(heading)).find())
        .findFirst();
  }

  boolean isPressurized(Feature feature) {
    return pressureLayer
        || type(feature, PRESSURE).isPresent()
        || types.stream()
            .anyMatch(
                heading ->
                    YES.matcher(feature.text(heading)).matches()
                        && Meaning.plain(heading)
                            .matches("(is)?(force|fm|pressur)(?!.*(typ|class)).*"));
  }

  /** Whether a liner makes the pipe narrower than its size. */
  boolean isLined(Feature feature) {
    List<String> values =
        liners.stream().flatMap(heading -> Attributes.word(feature, heading).stream()).toList();
    return !values.isEmpty() && values.stream().noneMatch(NO_LINER.asMatchPredicate())
        || type(feature, LINED).isPresent();
  }

  boolean isSiphon(Feature feature) {
    return type(feature, SIPHON).isPresent();
  }

  /** Why a pipe is left out, such as "STATUS is Abandoned". */
  Optional<String> exclusion(Feature feature) {
    return statuses.stream()
        .filter(heading -> isOutOfUse(Meaning.plain(heading), feature.text(heading)))
        .findFirst()
        .or(() -> type(feature, OUT_OF_USE))
        .or(() -> type(feature, NO_SEWER))
        .or(() -> type(feature, STORM).filter(heading -> hasSanitary))
        .or(() -> type(feature, LATERAL).filter(heading -> hasMains))
        .map(heading -> heading + " is " + feature.text(heading));
  }

  private static boolean isOutOfUse(String heading, String value) {
    return OUT_OF_USE.matcher(value).find()
        || heading.matches("(is)?(aband|retired).*") && YES.matcher(value).matches()
        || heading.matches("(is)?(active|inservice)(flag)?") && NO.matcher(value).matches();
  }
}
