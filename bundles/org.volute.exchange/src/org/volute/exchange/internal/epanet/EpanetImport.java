package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.partitioningBy;

import java.util.List;
import java.util.Map;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Snapshots;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Reads the pumps of an EPANET model as stations, with the mains that they feed. */
public final class EpanetImport {
  /** The sections that are read. */
  static final List<String> SECTIONS =
      List.of(
          "TITLE",
          "JUNCTIONS",
          "RESERVOIRS",
          "TANKS",
          "PIPES",
          "PUMPS",
          "VALVES",
          "DEMANDS",
          "EMITTERS",
          "STATUS",
          "PATTERNS",
          "CURVES",
          "CONTROLS",
          "RULES",
          "ENERGY",
          "TIMES",
          "OPTIONS",
          "COORDINATES",
          "VERTICES");

  /** The most stations that a design may hold. */
  private static final int MOST_STATIONS = 200;

  private EpanetImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    InpFile file = InpFile.read(request.file(), SECTIONS);
    request.progress().accept(0.2);
    if (file.rows("PUMPS").isEmpty()) {
      throw new SheetException(1, "The model has no pump, so there is no station to import.");
    }
    LiftText text = new LiftText();
    Network network = Network.read(file, text);
    text.remark(
        "Read as an EPANET model at time zero, with flows in %s, lengths in %s, and friction by %s.",
        network.units().name(),
        network.units().lengthSymbol(),
        network.friction().formula().title());
    if (request.material().isEmpty()) {
      text.remark(
          "EPANET holds no material, so each pipe's is written '?'. Its nominal size is taken as its bore.");
    }
    Drainage drainage = new Drainage(network);
    List<Station> stations = wanted(Station.of(network, drainage), request.parts(), text);
    request.progress().accept(0.4);
    String title =
        file.rows("TITLE").stream()
            .map(row -> String.join(" ", row.words()))
            .findFirst()
            .orElse(request.file().getFileName().toString());
    text.project(title, request.coordinateSystem());
    Snapshots snapshots = new Snapshots(network);
    PumpBlocks models = new PumpBlocks(network.units(), snapshots, text);
    stations.stream().flatMap(Station::pumps).forEach(models::nameOf);
    PipeLines pipes = new PipeLines(network, snapshots, request.material(), text);
    PlanMap map = new PlanMap(file, network, text);
    MainPlan plan = new MainPlan(stations, network, drainage);
    StationBlock stationBlock =
        new StationBlock(
            network, drainage, models, new WellBlock(network, snapshots, text), pipes, text);
    for (Station station : stations) {
      stationBlock.write(station, plan.mainsOf(station), map);
      if (plan.mainsOf(station).isEmpty()) {
        text.remark(
            "Station %s has no main: no open pipe leads on from node %s.",
            station.name(), station.way().end());
      }
    }
    MainBlock mainBlock = new MainBlock(network, drainage, snapshots, pipes, text);
    for (int i = 0; i < plan.mains().size(); i++) {
      request.progress().accept(0.5 + 0.4 * i / plan.mains().size());
      mainBlock.write(plan.mains().get(i), map);
    }
    Omissions.list(file, network, drainage, stations, text);
    ExchangedText design = text.finish(request.file());
    request.progress().accept(1);
    return design;
  }

  /** The stations that are named, by their own names, their wells' or one of their pumps'. */
  private static List<Station> wanted(List<Station> all, List<String> parts, LiftText text)
      throws SheetException {
    for (String part : parts) {
      if (all.stream().noneMatch(station -> isNamed(station, part))) {
        throw new SheetException(
            1,
            "The model has no station or pump %s. Name one such as %s."
                .formatted(
                    Spelling.quote(part),
                    Spelling.either(all.stream().limit(10).map(Station::name).toList())));
      }
    }
    boolean noneFits = all.stream().noneMatch(StationBlock::fits);
    Map<Boolean, List<Station>> split =
        all.stream()
            .collect(
                partitioningBy(
                    station ->
                        parts.isEmpty()
                            ? noneFits || StationBlock.fits(station)
                            : parts.stream().anyMatch(part -> isNamed(station, part))));
    List<Station> wanted = split.getOrDefault(true, List.of());
    if (wanted.size() > MOST_STATIONS) {
      throw new SheetException(
          1, "The model has more than 200 stations. Name those that you want with --only.");
    }
    text.list(
        (parts.isEmpty() ? "A station can have up to 12 pumps of up to 4 models. " : "")
            + "These stations are left out, and so is their flow in any main that they share",
        split.getOrDefault(false, List.of()).stream().map(Station::name).toList());
    return wanted;
  }

  private static boolean isNamed(Station station, String name) {
    return station.name().equals(name)
        || station.source().equals(name)
        || station.pumps().anyMatch(pump -> pump.id().equals(name));
  }
}
