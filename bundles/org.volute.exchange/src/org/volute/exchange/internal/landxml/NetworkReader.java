package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** Reads one pipe network as a survey, with each pipe turned to run downstream. */
final class NetworkReader {
  /** The share by which a stated length may differ from the plan's before it is remarked on. */
  private static final double LENGTH_SLACK = 0.1;

  private static final Pattern SIPHON = Pattern.compile("(?i)s[iy]phon");

  private static final Pattern FORCE_MAIN =
      Pattern.compile("(?i)\\b(force|rising|pressure)[ _-]?main|^s?s?fm(\\b|[\\d_])");

  private final LandXmlFile file;
  private final XmlElement network;
  private final LiftText text;
  private final Tally tally = new Tally();
  private final FileUnits pipeUnits;
  private final List<XmlElement> pipes;
  private final Unit sizeUnit;
  private final NetworkStructures structures;
  private final Map<String, NetworkStructures> elsewhere;

  /** The structures at the ends of force mains, where a pump's flow may enter. */
  private final Set<String> pumped = new HashSet<>();

  private int measured;

  /** A pipe may end in another network, so the readers of a file all fill one {@code elsewhere}. */
  NetworkReader(
      LandXmlFile file,
      XmlElement network,
      FileUnits units,
      Choices choices,
      PartNames names,
      Map<String, NetworkStructures> elsewhere,
      LiftText text)
      throws SheetException {
    this.file = file;
    this.network = network;
    this.text = text;
    this.elsewhere = elsewhere;
    pipeUnits = units.within(network.first("Pipes"), choices);
    pipes =
        Stream.concat(network.all("Pipes", "Pipe").stream(), network.all("Pipe").stream()).toList();
    sizeUnit = Diameters.ofPipes(network, pipes, pipeUnits, text);
    FileUnits structureUnits = units.within(network.first("Structs"), choices);
    structures = new NetworkStructures(file, structureUnits, tally);
    structures.read(
        network,
        Diameters.ofStructures(
            network, NetworkStructures.of(network), sizeUnit, structureUnits, text),
        names);
    structures.names().forEach(name -> elsewhere.putIfAbsent(name, structures));
  }

  SewerSurvey survey() throws SheetException {
    List<Conduit> conduits = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (XmlElement pipe : pipes) {
      if (!names.add(pipe.name())) {
        throw pipe.error(
            "Two pipes of %s are named %s, so their inverts cannot be told apart. Rename one.",
            network.name(), Spelling.quote(pipe.name()));
      }
      if (pipe.attribute("refStart").isEmpty() || pipe.attribute("refEnd").isEmpty()) {
        tally.add("these pipes are left out, since they lack a structure at an end", label(pipe));
      } else {
        conduits.add(
            conduit(
                pipe,
                pipe.attribute("refStart").orElseThrow(),
                pipe.attribute("refEnd").orElseThrow()));
      }
    }
    text.remark(
        "The pipe network %s has %s and %s, of %s in all.",
        network.name(),
        Listing.count(NetworkStructures.of(network).size(), "structure"),
        Listing.count(pipes.size(), "pipe"),
        pipeUnits.describe(
            pipeUnits
                .written()
                .fromSi(
                    conduits.stream()
                        .flatMap(conduit -> conduit.length().stream())
                        .mapToDouble(Amount::si)
                        .sum())));
    if (measured > 0) {
      text.remark(
          "In %s, the length of %s is measured between the centers of the structures, since the file states none.",
          network.name(), Listing.count(measured, "pipe"));
    }
    if (!network.has("pipeNetType", "sanitary")) {
      text.remark(
          "The type of %s is %s, and not sanitary. It is imported as a sanitary sewer all the same.",
          network.name(), network.attribute("pipeNetType").orElse("not stated"));
    }
    tally.remark(text, network.name());
    if (conduits.size() > 1
        && conduits.stream().allMatch(BackwardPipes::rises)
        && !pipes.stream().allMatch(this::isForceMain)) {
      text.remark(
          "Every pipe of %s rises in the direction that the file gives, so it was drawn from the outlet up. All are turned to run downhill.",
          network.name());
      conduits.replaceAll(Conduit::turned);
    }
    Set<Conduit> backward = BackwardPipes.of(conduits);
    text.list(
        "In "
            + network.name()
            + ", these pipes are turned to run downhill, since the sewer would otherwise divide to flow up them",
        conduits.stream().filter(backward::contains).map(Conduit::name).toList());
    conduits.replaceAll(pipe -> backward.contains(pipe) ? pipe.turned() : pipe);
    return new SewerSurvey(
        network.name(),
        structures.structures().stream()
            .map(each -> pumped.contains(each.name()) ? each.withUnknownLoad() : each)
            .toList(),
        conduits);
  }

  private Conduit conduit(XmlElement pipe, String startName, String endName) throws SheetException {
    NetworkStructures.End start = holder(startName).end(startName, pipe);
    NetworkStructures.End end = holder(endName).end(endName, pipe);
    boolean inverts =
        pipe.property("elevType")
            .filter(level -> !level.toLowerCase(Locale.ROOT).contains("invert"))
            .isEmpty();
    if (!inverts) {
      tally.add(
          "the levels of these pipes are left out, since their elevType is not the invert",
          label(pipe));
    }
    Optional<XmlElement> round = pipe.first("CircPipe");
    if (round.isEmpty()) {
      tally.add("these pipes are not round, so their size is unknown", label(pipe));
    }
    Optional<Amount> size =
        Diameters.of(pipe, "CircPipe")
            .map(
                value ->
                    new Amount(
                        Math.rint(100 * pipeUnits.small().fromSi(sizeUnit.toSi(value))) / 100,
                        pipeUnits.small()));
    boolean forceMain = isForceMain(pipe);
    if (forceMain) {
      tally.add(
          "these pipes are called force mains, so their size and the flow below them are left unknown. Write each as a main",
          label(pipe) + size.map(known -> " (" + known.text() + ")").orElse(""));
      pumped.addAll(List.of(node(startName), node(endName)));
    }
    boolean siphon = isCalled(pipe, SIPHON);
    if (siphon) {
      tally.add(
          "these pipes are siphons. Add the size and the 'inverted-siphon' block of each, since its size is left unknown so that it gets no capacity by its slope",
          label(pipe) + size.map(known -> " (" + known.text() + ")").orElse(""));
    }
    XmlElement shape =
        round
            .or(
                () ->
                    pipe.children().stream()
                        .filter(child -> child.attribute("material").isPresent())
                        .findFirst())
            .orElse(pipe);
    Conduit conduit =
        new Conduit(
            Optional.of(label(pipe))
                .filter(
                    label ->
                        pipe.attribute("name").isPresent()
                            && pipe.property(VoluteFeatures.UNLABELED).isEmpty()),
            pipe.line(),
            node(startName),
            node(endName),
            length(pipe, startName, endName),
            size.filter(known -> !siphon && !forceMain),
            material(pipe, shape, size),
            start.invert().filter(level -> inverts),
            end.invert().filter(level -> inverts),
            shape
                .number("mannings")
                .filter(n -> n > 0)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()));
    boolean forward = start.flowsOut() || end.flowsIn();
    boolean backward = start.flowsIn() || end.flowsOut();
    if (forward == backward ? !BackwardPipes.rises(conduit) : forward) {
      return conduit;
    }
    tally.add(
        forward == backward
            ? "these pipes are turned to run downhill, from their end to their start, since no flowDir tells"
            : "these pipes are turned to run from their end to their start, as their flowDir says",
        label(pipe));
    return conduit.turned();
  }

  private boolean isForceMain(XmlElement pipe) {
    return isCalled(pipe, FORCE_MAIN)
        || FORCE_MAIN.matcher(network.name()).find()
            && !network.name().toLowerCase(Locale.ROOT).contains("gravity");
  }

  private boolean isCalled(XmlElement pipe, Pattern kind) {
    return Stream.of(label(pipe), pipe.attribute("desc").orElse(""))
        .anyMatch(words -> kind.matcher(words).find());
  }

  private NetworkStructures holder(String reference) {
    return structures.named(reference).isPresent()
        ? structures
        : elsewhere.getOrDefault(reference, structures);
  }

  private String label(XmlElement pipe) {
    return PartNames.shortened(network, pipe.name());
  }

  private String node(String reference) {
    Optional<NetworkStructures.Entry> entry = holder(reference).named(reference);
    if (entry.isEmpty()) {
      tally.add("pipes refer to these structures, which it lacks", reference);
    }
    return entry.map(found -> found.structure().name()).orElse(reference);
  }

  private Optional<Amount> length(XmlElement pipe, String startName, String endName)
      throws SheetException {
    Optional<Amount> stated =
        pipe.number("length")
            .filter(length -> length > 0)
            .map(pipeUnits::length)
            .map(pipeUnits::amount);
    Optional<Point> start = holder(startName).center(startName);
    Optional<Point> end = holder(endName).center(endName);
    if (start.isEmpty()
        || end.isEmpty()
        || start.equals(end)
        || pipe.property(VoluteFeatures.UNMEASURED).isPresent()) {
      return stated;
    }
    Amount plan =
        structures.amount(
            planLength(start.get(), file.point(pipe, "Center").map(pipeUnits::place), end.get()));
    if (stated.isEmpty()) {
      measured++;
    } else if (Math.abs(stated.get().si() / plan.si() - 1) > LENGTH_SLACK) {
      tally.add(
          "the stated length is kept, though it is over 10% off the distance between the structures, for",
          label(pipe));
    }
    return stated.or(() -> Optional.of(plan));
  }

  /** A curved pipe is the arc through a point between its ends. */
  private static double planLength(Point start, Optional<Point> through, Point end) {
    double halfSweep =
        through
            .filter(point -> !point.equals(start) && !point.equals(end))
            .map(point -> Math.abs(Point.turn(start.headingTo(point), point.headingTo(end))))
            .orElse(0.0);
    return start.distanceTo(end)
        * (halfSweep > 0 && halfSweep <= Math.PI / 2 ? halfSweep / Math.sin(halfSweep) : 1);
  }

  /** The stated material, unless a description names the same one more closely or there is none. */
  private Optional<String> material(XmlElement pipe, XmlElement shape, Optional<Amount> size) {
    Optional<String> stated = shape.attribute("material").or(() -> pipe.attribute("material"));
    String word = stated.orElse("").toLowerCase(Locale.ROOT);
    // A part in Civil 3D keeps its default material until somebody edits it.
    Optional<String> other =
        Stream.of(shape, pipe)
            .flatMap(part -> part.attribute("desc").stream())
            .filter(desc -> PipeNames.differ(desc, word))
            .findFirst();
    if (other.isPresent()) {
      tally.add(
          "the material of these pipes is left out, since their description names another",
          "%s (%s, or %s)".formatted(label(pipe), stated.orElse(""), other.get()));
      return Optional.empty();
    }
    return Stream.of(shape, pipe)
        .flatMap(part -> part.attribute("desc").stream())
        .filter(
            desc ->
                desc.toLowerCase(Locale.ROOT).contains(word)
                    && PipeNames.product(desc, size).isPresent())
        .findFirst()
        .or(() -> stated);
  }
}
