package org.volute.exchange.tests;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A random EPANET model of one station, in any unit and formula, as anyone might spell it. */
final class SpelledModel {
  /** What lies between the pumps and the outlet. */
  enum Layout {
    PLAIN,
    SERIES,
    TWINS,
    LOOP,
    DEMAND,
    PRESSURE_DEMAND,
    EMITTER,
    CLOSED_PIPE,
    FULL_TANK,
    INLINE,
    TCV,
    PRV,
    PSV,
    PBV,
    FCV,
    GPV
  }

  private static final List<String> UNITS =
      List.of("GPM", "CFS", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS");
  private static final double[] PER_CFS = {
    448.831, 1, 0.64632, 0.5382, 1.9837, 28.317, 1699, 2.4466, 101.94, 2446.6, 0.028317
  };

  final Layout layout;
  private final int pumpCount;

  /** One gpm, in the unit of the file. */
  final double gpm;

  private final Random random;
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  private final double foot;
  private final double inch;
  private final double psi;
  private final int formula;

  SpelledModel(int seed) {
    random = new Random(seed * 7919L);
    layout = Layout.values()[seed % Layout.values().length];
    pumpCount = 1 + random.nextInt(2);
    int unit = seed % UNITS.size();
    gpm = PER_CFS[unit] / PER_CFS[0];
    foot = unit < 5 ? 1 : 0.3048;
    inch = unit < 5 ? 1 : 25.4;
    psi = unit < 5 ? 1 : 0.7034;
    formula = random.nextInt(3);
    for (String name : "JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES".split(" ")) {
      sections.put(name, new ArrayList<>());
    }
    row(
        "OPTIONS",
        any("Units", "UNIT", "units"),
        any(UNITS.get(unit), UNITS.get(unit).toLowerCase(Locale.ROOT)));
    row("OPTIONS", any("Headloss", "HEADL"), List.of("H-W", "d-w", "C-M").get(formula));
    row("OPTIONS", any("Viscosity", "VISC"), any("1", "0.7", "1.4", "4"));
    row("OPTIONS", "Accuracy", "0.00001");
    row("TIMES", any("Pattern Start", "PATT STAR"), any("2", "2:00", "120 min"));
    row("TIMES", any("Start ClockTime", "STAR CLOCK"), any("6 PM", "18:00"));
    row("PATTERNS", "Slow", 1, 1, 0.95, 1);
    row("PATTERNS", "1", 0.5, 0.5, 1.5);
    for (String junction : List.of("A", "B", "C")) {
      row("JUNCTIONS", junction, 100 * foot);
    }
    row("RESERVOIRS", "End", 130 * foot, any("", "Slow"));
    source();
    pumps();
    pipe("AB", "A", "B");
    between();
    pipe("CE", "C", "End");
  }

  private void source() {
    if (layout == Layout.INLINE) {
      row("JUNCTIONS", "Well", 60 * foot, 40 * gpm);
      row("RESERVOIRS", "Far", 110 * foot);
      pipe("Feed", "Far", "Well");
    } else if (random.nextBoolean()) {
      row("RESERVOIRS", "Well", 100 * foot);
    } else {
      row("TANKS", "Well", 95 * foot, 5 * foot, 0, 12 * foot, 8 * foot, 0);
    }
  }

  private void pumps() {
    double[][] curves = {
      {300, 90},
      {0, 120, 300, 95, 600, 30},
      {0, 120, 900, 10},
      {0, 125, 200, 110, 450, 65, 900, 5},
      {}
    };
    // EPANET 2.3.5 converts a power in kW twice, so only US models have one.
    double[] curve = curves[random.nextInt(curves.length - (foot == 1 ? 0 : 1))];
    for (int i = 0; i < curve.length; i += 2) {
      row("CURVES", "K", curve[i] * gpm, curve[i + 1] * foot);
    }
    String drive = curve.length > 0 ? any("HEAD K", "head K") : "POWER 5";
    int way = random.nextInt(6);
    for (int i = 1; i <= pumpCount; i++) {
      String id = "P" + i;
      if (layout == Layout.SERIES) {
        row("JUNCTIONS", "S" + i, 100 * foot);
        row("PUMPS", "First" + i, "Well", "S" + i, drive);
      }
      row(
          "PUMPS",
          id,
          layout == Layout.SERIES ? "S" + i : "Well",
          "A",
          drive,
          any("SPEED 0.9", "Spee 1.05"),
          way == 0 ? "PATT Slow" : "");
      if (way > 1) {
        row("STATUS", id, way == 2 ? "Open" : way == 3 ? "0.93" : "Closed");
      }
      if (way > 3) {
        row(
            "CONTROLS",
            any("LINK", "Pump"),
            id,
            way == 4 ? "open" : "0.97",
            any("AT TIME 0", "at clocktime 6 pm"));
      }
    }
  }

  private void between() {
    switch (layout) {
      case TCV -> valve(40);
      case PRV -> valve(15 * psi);
      case PSV -> valve(27 * psi);
      case PBV -> valve(5 * psi);
      case FCV -> valve(180 * gpm);
      case GPV -> {
        row("CURVES", "G", 0, 0);
        row("CURVES", "G", 900 * gpm, 30 * foot);
        valve("G");
      }
      default -> pipe("BC", "B", "C");
    }
    switch (layout) {
      case TWINS -> pipe("Twin", "A", "End");
      case LOOP -> {
        pipe("BE", "B", "End");
        pipe("AC", "A", "C");
      }
      case DEMAND -> {
        row("DEMANDS", "B", 90 * gpm);
        row("DEMANDS", "B", -20 * gpm, "Slow");
        row("OPTIONS", "Demand Multiplier", 1.2);
      }
      case PRESSURE_DEMAND -> {
        row("DEMANDS", "B", 120 * gpm);
        row("OPTIONS", "Demand Model PDA");
        row("OPTIONS", "Required Pressure", 60 * psi);
      }
      case EMITTER -> row("EMITTERS", "C", 30 * gpm / Math.sqrt(psi));
      case CLOSED_PIPE -> {
        row("PIPES", "Spare", "A", "End", 100 * foot, 6 * inch, 1);
        row("STATUS", "Spare", "closed");
      }
      case FULL_TANK -> {
        row("TANKS", "Full", 100 * foot, 10 * foot, 0, 10 * foot, 20 * foot, 0);
        pipe("Fill", "B", "Full");
      }
      default -> {}
    }
  }

  private void valve(Object setting) {
    row("VALVES", "V", "B", "C", 6 * inch, layout, setting, 0.5);
  }

  private void pipe(String id, String from, String to) {
    boolean reversed = random.nextBoolean();
    double roughness = List.of(100.0 + random.nextInt(40), 0.5 * foot, 0.011).get(formula);
    row(
        "PIPES",
        id,
        reversed ? to : from,
        reversed ? from : to,
        (400 + random.nextInt(600)) * foot,
        6 * inch,
        roughness,
        reversed ? any("", "2", "Open", "1.5 OPEN") : any("", "CV", "3 cv"));
  }

  private String any(String... spellings) {
    return spellings[random.nextInt(spellings.length)];
  }

  private void row(String section, Object... words) {
    String line = Stream.of(words).map(String::valueOf).collect(joining(any(" ", "\t", "   ")));
    sections
        .computeIfAbsent(section, name -> new ArrayList<>())
        .add(any("", " ") + line + any("", " ;", ";a note"));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (name, rows) ->
            text.append(
                "[%s]\n%s\n"
                    .formatted(any(name, name.toLowerCase(Locale.ROOT)), String.join("\n", rows))));
    return text.toString().replace("\n", any("\n", "\r\n"));
  }
}
