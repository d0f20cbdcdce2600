package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.epanet.model.EpanetUnits;
import org.volute.exchange.internal.epanet.model.Friction;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Options;
import org.volute.exchange.internal.epanet.model.Snapshots;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** Writes the pipes and valves of a model as {@code pipe} lines. */
final class PipeLines {
  /** The length of the pipe that stands for a valve or a tie-in, in feet or meters. */
  private static final double STUB = 0.01;

  private static final double GREATEST_C = 160;
  private static final double GREATEST_BORE_FT = 20;

  /** The velocity at which a C is matched to a pipe that has no flow in the model. */
  private static final double USUAL_VELOCITY_FTS = 3;

  /** A loss coefficient, and the label of its fitting. */
  record Fitting(String label, double k) {}

  private final Friction friction;
  private final EpanetUnits units;
  private final Snapshots snapshots;
  private final Optional<String> material;
  private final LiftText text;
  private final OptionalDouble temperatureK;

  PipeLines(Network network, Snapshots snapshots, Optional<String> material, LiftText text) {
    friction = network.friction();
    units = network.units();
    this.snapshots = snapshots;
    this.material = material;
    this.text = text;
    temperatureK =
        friction.formula() == Options.Formula.DARCY_WEISBACH
            ? temperatureK(friction)
            : OptionalDouble.empty();
  }

  /** The temperature in kelvins of water that has the model's viscosity, if there is such water. */
  private static OptionalDouble temperatureK(Friction friction) {
    double viscosityM2s = friction.viscosityFt2s() * 0.3048 * 0.3048;
    return IntStream.rangeClosed(0, 1000)
        .mapToDouble(tenths -> Unit.CELSIUS.toSi(tenths / 10.0))
        .filter(kelvins -> Math.abs(Water.viscosityM2s(kelvins) / viscosityM2s - 1) < 0.002)
        .findFirst();
  }

  /**
   * Writes a station's temperature, if the pipes' friction rests on a viscosity of the model's own.
   */
  void temperature() {
    if (temperatureK.isEmpty()) {
      return;
    }
    text.remark("Friction is by Colebrook-White, which EPANET only approximates.");
    if (Math.abs(friction.viscosityFt2s() / Options.WATER_FT2S - 1) < 0.01) {
      text.remark(
          "The model has EPANET's usual viscosity, that of water at 67 F (19 C). State each station's own 'temperature'.");
    } else {
      Unit unit = Kind.TEMPERATURE.unit(units.system());
      text.line(
          "temperature %s %s", Math.round(unit.fromSi(temperatureK.getAsDouble())), unit.symbol());
      text.remark("Each station's temperature is that at which water has the model's viscosity.");
    }
  }

  /** Writes a block of a station's piping, unless it would lose nothing. */
  void block(String keyword, List<Link> links) throws SheetException {
    if (links.stream().anyMatch(this::loses)) {
      text.line("%s {", keyword);
      write(links, List.of());
      text.line("}");
    }
  }

  /** What two runs of pipe must share to be written as one. */
  List<List<Double>> sizes(List<Link> links) {
    return links.stream()
        .filter(this::loses)
        .map(link -> List.of(link.length(), link.bore(), link.roughness(), k(link)))
        .toList();
  }

  private boolean loses(Link link) {
    return link.length() > 0 || k(link) > 0;
  }

  /**
   * Writes pipes. A valve has no length, so a valve with a loss becomes a stub of its own bore.
   *
   * @param atEnd more fittings for the last link
   */
  void write(List<Link> links, List<Fitting> atEnd) throws SheetException {
    boolean lossless = links.stream().noneMatch(this::loses);
    for (Link link : links) {
      List<Fitting> fittings = new ArrayList<>();
      if (k(link) >= 1e-6) {
        fittings.add(new Fitting("losses of " + link.id(), k(link)));
      }
      boolean last = link.id().equals(links.getLast().id());
      fittings.addAll(last ? atEnd : List.of());
      if (loses(link) || last && (lossless || !atEnd.isEmpty())) {
        pipe(link, link.length() > 0 ? link.length() : STUB, fittings);
      }
    }
  }

  /** Writes a stub with the bore of a link. */
  void stub(Link like, List<Fitting> fittings) throws SheetException {
    pipe(like, STUB, fittings);
  }

  /**
   * A link's bore, as it is written. Models give a regulating valve a huge one to be rid of its
   * minor loss, so such a valve gets the bore that suits its flow.
   */
  double bore(Link link) {
    double greatest = GREATEST_BORE_FT * units.boreFoot();
    if (link.bore() <= greatest || !link.regulates()) {
      return Math.min(link.bore(), greatest);
    }
    return snapshots
        .flowing(link.id())
        .map(
            state ->
                Math.abs(state.flow(link.id())) / friction.flowAt(USUAL_VELOCITY_FTS, greatest))
        .map(share -> Math.min(greatest, Math.ceil(greatest * Math.sqrt(share))))
        .map(suited -> Math.max(suited, Math.ceil(units.boreFoot() / 12)))
        .orElse(greatest);
  }

  private void pipe(Link link, double length, List<Fitting> fittings) throws SheetException {
    if (bore(link) < link.bore()) {
      text.remark(
          "The diameter of %s is more than any pipe's, and is taken as %s.",
          link.id(), units.bore(bore(link)));
    }
    Amount size = new Amount(bore(link), Kind.DIAMETER.unit(units.system()));
    String product =
        material.isPresent()
            ? PipeNames.chosen(material.get(), Optional.of(size), PipeNames.Service.PRESSURE)
            : "?";
    String listed =
        fittings.stream()
            .map(
                fitting ->
                    "fitting %s k %s"
                        .formatted(Quoting.quote(fitting.label()), LiftText.number(fitting.k())))
            .collect(joining("  "));
    text.from(link.row().line())
        .line(
            "pipe %1$s of %2$s %3$s bore %2$s%4$s%5$s",
            units.length(length),
            size.text(),
            product,
            roughness(link),
            listed.isEmpty() ? "" : " { " + listed + " }");
  }

  /** A pipe's C or its roughness height, as the end of its line. A valve's stub is smooth. */
  private String roughness(Link link) {
    if (temperatureK.isPresent()) {
      return " roughness " + units.height(link.roughness());
    }
    double c = link.length() == 0 ? GREATEST_C : link.roughness();
    if (link.length() > 0 && friction.formula() != Options.Formula.HAZEN_WILLIAMS) {
      double flow =
          snapshots
              .flowing(link.id())
              .map(each -> each.flow(link.id()))
              .orElse(friction.flowAt(USUAL_VELOCITY_FTS, link.bore()));
      c = Math.round(10 * friction.equivalentC(link, flow)) / 10.0;
      text.remark(
          "%s, so each pipe has the Hazen-Williams C that loses as much at its flow in the model.",
          friction.formula() == Options.Formula.CHEZY_MANNING
              ? "A pressure pipe cannot have Manning's n"
              : "No water has the model's viscosity");
    }
    if (c > GREATEST_C) {
      text.remark(
          "The C of pipe %s is %s, which no pipe has. It is taken as 160.",
          link.id(), LiftText.number(c));
    }
    return " c " + LiftText.number(Math.min(c, GREATEST_C));
  }

  /** A link's loss coefficient. That of a regulating valve is found from its loss in the model. */
  private double k(Link link) {
    if (!link.regulates()) {
      return link.k();
    }
    if (link.type() == Link.Type.PSV && link.setting().value() == 0) {
      text.remark(
          "Valve %s only breaks a siphon. It is taken as open, and the main's profile does its work.",
          link.id());
      return link.k();
    }
    Optional<Snapshots.Snapshot> state = snapshots.flowing(link.id());
    if (state.isEmpty()) {
      text.remark(
          "Valve %s (%s) passes no flow in the model. Its setting is left out, and it is taken as open.",
          link.id(), link.type());
      return link.k();
    }
    double flow = state.get().flow(link.id());
    double loss = Math.abs(state.get().head(link.from()) - state.get().head(link.to()));
    double k = Math.round(100 * loss / friction.velocityHead(flow, bore(link))) / 100.0;
    text.remark(
        "Valve %s (%s) is written as a fixed K of %s, which gives its loss at its flow in the model, %s. At any other flow, the real valve acts otherwise.",
        link.id(), link.type(), LiftText.number(k), units.rate(flow));
    return k;
  }
}
