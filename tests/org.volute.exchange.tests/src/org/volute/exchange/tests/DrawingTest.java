package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;

/** The geometry of the DXF drawing, against values worked out by hand. */
class DrawingTest {
  private static final String SEWER =
      """
      sewer S {
        manhole A { rim 110 ft diameter 4 ft load 50 gpm easting 1000 ft northing 2000 ft }
        manhole B { rim 108 ft diameter 4 ft easting 1180 ft northing 2240 ft }
        outfall O
        reach A to B { pipe 300 ft of 12 in pvc inverts 102 ft to 100.5 ft }
        reach B to O { pipe 250 ft of 12 in pvc inverts 100.4 ft to 99.4 ft }
      }
      """;

  /** An entity or a table's entry: its group codes and their values, in order. */
  private record Item(List<Integer> codes, List<String> values) {
    List<String> all(int code) {
      return IntStream.range(0, codes.size())
          .filter(i -> codes.get(i) == code)
          .mapToObj(values::get)
          .toList();
    }

    double[] numbers(int code) {
      return all(code).stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** Each number of a code, less that of the first point of another item. */
    double[] from(Item origin, int code) {
      return DoubleStream.of(numbers(code)).map(each -> each - origin.numbers(code)[0]).toArray();
    }

    double length() {
      return Math.hypot(from(this, 10)[1], from(this, 20)[1]);
    }
  }

  private record Drawing(ExchangedText file, List<Item> items) {
    static Drawing of(String design) {
      ExchangedText file = write(design).get();
      List<String> lines = file.text().lines().toList();
      List<Item> items = new ArrayList<>();
      for (int i = 0; i < lines.size(); i += 2) {
        int code = Integer.parseInt(lines.get(i).strip());
        if (code == 0) {
          items.add(new Item(new ArrayList<>(), new ArrayList<>()));
        }
        items.getLast().codes().add(code);
        items.getLast().values().add(lines.get(i + 1));
      }
      return new Drawing(file, items);
    }

    List<Item> all(String layer, String subject) {
      return items.stream()
          .filter(item -> item.all(8).contains(layer) && item.all(1000).indexOf(subject) == 1)
          .toList();
    }

    Item one(String layer, String subject) {
      assertThat(all(layer, subject)).hasSize(1);
      return all(layer, subject).getFirst();
    }

    Item label(String layer, String words) {
      return items.stream()
          .filter(item -> item.all(8).contains(layer) && item.all(1).contains(words))
          .findFirst()
          .orElseThrow();
    }

    List<String> words() {
      return items.stream()
          .filter(item -> item.all(0).contains("TEXT"))
          .map(item -> item.all(1).getFirst())
          .toList();
    }
  }

  private static Result<ExchangedText> write(String design) {
    Evaluation evaluation = Fixtures.valid(design);
    SystemCase usual = evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN);
    return ExportTarget.DXF.write(
        evaluation, usual, ExportTarget.DXF.unitsFor(evaluation, UnitSystem.US));
  }

  private static void assertClose(double[] drawn, double... expected) {
    assertThat(drawn).containsExactly(expected, within(1e-4));
  }

  @Test
  void whatHasCoordinatesLiesAtThemAndTheRestIsASchematic() {
    Drawing drawing = Drawing.of(SEWER);
    Item stated = drawing.one("C-SSWR-PIPE", "A to B");
    assertClose(stated.numbers(10), 1000, 1180);
    assertClose(stated.numbers(20), 2000, 2240);
    Item schematic = drawing.one("C-SSWR-PIPE", "B to O");
    assertThat(schematic.all(1000)).contains("Schematic plan: not a map");
    assertThat(schematic.length()).isCloseTo(250, within(1e-4));
    assertThat(drawing.file().remarks()).anyMatch(remark -> remark.contains("in a schematic"));
  }

  @Test
  void aSewersProfileIsTenTimesAsTallAsItIs() {
    Drawing drawing = Drawing.of(SEWER);
    Item first = drawing.one("C-PROF-INVT", "A to B");
    assertThat(first.numbers(10)[0])
        .isEqualTo(drawing.label("C-PROF-GRID-TEXT", "0+00").numbers(11)[0]);
    assertClose(
        new double[] {
          first.numbers(20)[0] - drawing.label("C-PROF-GRID-TEXT", "100").numbers(21)[0]
        },
        20);
    assertClose(drawing.one("C-PROF-INVT", "B to O").from(first, 10), 300, 550);
    assertClose(drawing.one("C-PROF-INVT", "B to O").from(first, 20), -16, -26);
    assertClose(drawing.one("C-PROF-CRWN", "A to B").from(first, 20), 10, -5);
    assertClose(drawing.one("C-PROF-STRC", "B").from(first, 10), 298, 302, 302, 298);
    assertClose(drawing.one("C-PROF-STRC", "B").from(first, 20), -16, -16, 60, 60);
    assertThat(drawing.words())
        .contains(
            "300 ft at 0.500%", "250 ft at 0.400%", "Sta 3+00.00", "Rim 108.00", "Inv out 100.40")
        .anyMatch(words -> words.contains("Vertical exaggeration 10."));
  }

  @Test
  void whatIsUnknownIsLeftOutAndSaid() {
    Drawing drawing =
        Drawing.of(
            SEWER
                .replace("102 ft to", "? to")
                .replace("250 ft of 12 in", "250 ft of ?")
                .replace("rim 108 ft", ""));
    assertThat(drawing.one("C-PROF-INVT", "A to B").all(0)).containsExactly("CIRCLE");
    assertThat(drawing.items()).noneMatch(item -> item.all(8).contains("C-PROF-CRWN"));
    assertThat(drawing.words()).contains("Inv out unknown", "Rim unknown", "300 ft, slope unknown");
    assertThat(String.join(" ", drawing.file().remarks()))
        .contains("unknown invert", "unknown size");
    Drawing unmeasured = Drawing.of(SEWER.replace("250 ft", "?"));
    assertThat(unmeasured.all("C-SSWR-PIPE", "B to O")).isEmpty();
    assertThat(unmeasured.all("C-SSWR-PIPE-UNKN", "B to O")).hasSize(1);
    assertThat(unmeasured.file().remarks())
        .contains("No profile is drawn for a reach of unknown length: B to O.");
  }

  @Test
  void aMetricMainIsDrawnInMetersFromItsFirstStation() {
    Drawing drawing = Drawing.of(Fixtures.example("lakeside"));
    assertThat(drawing.file().text()).contains("$INSUNITS\n 70\n6\n");
    assertClose(
        drawing.one("C-SSWR-FORC", "RisingMain").numbers(10),
        337800,
        338000,
        338106.07,
        338306.07,
        338376.78,
        338576.78);
    Item invert = drawing.one("C-PROF-INVT", "RisingMain");
    assertThat(invert.numbers(10)[0])
        .isEqualTo(drawing.label("C-PROF-GRID-TEXT", "1+000").numbers(11)[0]);
    assertClose(invert.from(invert, 10), 0, 400, 850);
    assertClose(invert.from(invert, 20), 0, 32, 80);
    assertThat(drawing.one("C-PROF-HGLN", "RisingMain").from(invert, 20))
        .endsWith(new double[] {80}, within(1e-4));
    assertThat(drawing.words()).contains("Sta 1+850.00", "+0.800%", "+1.067%");
  }

  @Test
  void aSpurJoinsItsTrunkAtItsStation() {
    Drawing drawing = Drawing.of(Fixtures.example("elm-street"));
    Item trunk = drawing.one("C-SSWR-FORC", "Trunk");
    Item spur = drawing.one("C-SSWR-FORC", "BirchSpur");
    assertClose(
        new double[] {
          trunk.length(), spur.length(), spur.from(trunk, 10)[1], spur.from(trunk, 20)[1]
        },
        4000,
        900,
        1500,
        0);
  }

  @Test
  void noTwoPipesOfASchematicCross() {
    Random random = new Random(20);
    StringBuilder design = new StringBuilder("sewer S { outfall N0\n");
    for (int i = 1; i <= 80; i++) {
      design.append(
          "manhole N%d { } reach N%d to N%d { pipe %d ft of 8 in pvc }%n"
              .formatted(i, i, i == 1 ? 0 : random.nextInt(1, i), random.nextInt(20, 400)));
    }
    List<Line2D> pipes =
        Drawing.of(design + "}").items().stream()
            .filter(item -> item.all(8).contains("C-SSWR-PIPE"))
            .map(DrawingTest::withoutEnds)
            .toList();
    assertThat(pipes)
        .hasSize(80)
        .allMatch(pipe -> pipes.stream().filter(pipe::intersectsLine).count() == 1);
  }

  private static Line2D withoutEnds(Item line) {
    double[] x = line.numbers(10);
    double[] y = line.numbers(20);
    double dx = (x[1] - x[0]) / 100;
    double dy = (y[1] - y[0]) / 100;
    return new Line2D.Double(x[0] + dx, y[0] + dy, x[1] - dx, y[1] - dy);
  }

  @Test
  void aWellIsDrawnAtTrueScale() {
    Drawing drawing =
        Drawing.of(
            """
            station W { wet-well { diameter 8 ft hopper { top 94 ft diameter 4 ft } wall 6 in top-slab 12 in
              base-slab 18 in overhang 12 in top 110 ft lead-on 96 ft off 92 ft floor 90 ft } }
            """);
    Item base = drawing.one("C-SECT-WALL", "Base slab");
    assertClose(base.from(base, 10), 0, 11, 11, 0);
    assertClose(base.from(base, 20), 0, 0, 1.5, 1.5);
    Item wall = drawing.all("C-SECT-WALL", "Wall").getFirst();
    assertClose(wall.from(base, 10), 3.5, 1.5, 1.5, 1, 1);
    assertClose(wall.from(base, 20), 1.5, 5.5, 20.5, 20.5, 1.5);
    // Halfway up the hopper, the water is 6 ft wide.
    assertClose(drawing.one("C-SECT-LEVL", "Pump-off level").from(base, 10), 2.5, 8.5);
    assertClose(drawing.one("C-SECT-LEVL", "Lead-on level").from(base, 20), 7.5, 7.5);
    assertThat(drawing.all("C-SECT-LEVL", "High-water alarm level")).isEmpty();
    assertThat(drawing.file().remarks()).anyMatch(remark -> remark.contains("high-water alarm"));
  }

  @Test
  void aNameStaysText() {
    Drawing drawing =
        Drawing.of(
            SEWER
                .replace("to B {", "to B { label \"%%d ^J \\U+0041\"")
                .replace("to O {", "to O { label \"{\\P} \u6CF5\u2028 0\""));
    assertThat(drawing.label("C-PROF-TEXT", "% %d ^ J \\ U+0041").all(0)).containsExactly("TEXT");
    assertThat(drawing.label("C-PROF-TEXT", "\\{\\\\P\\} \\U+6CF5  0").all(0))
        .containsExactly("MTEXT");
    assertThat(drawing.file().text().chars())
        .allMatch(each -> each == '\n' || each >= ' ' && each <= '~');
  }

  @Test
  void handlesAreUniqueAndTheSameDesignGivesTheSameBytes() {
    String design = Fixtures.example("hickory-flats");
    Drawing drawing = Drawing.of(design);
    List<Integer> handles =
        drawing.items().stream()
            .flatMap(item -> item.all(5).stream())
            .map(handle -> Integer.parseInt(handle, 16))
            .toList();
    // The header comes first, and its seed must be above every handle.
    assertThat(handles).doesNotHaveDuplicates().allMatch(handle -> handle <= handles.getFirst());
    assertThat(write(design).get()).isEqualTo(drawing.file());
  }

  @Test
  void aDesignWithNothingToDrawIsRefused() {
    assertThat(write("project \"Empty\" { }").gaps().toString()).contains("nothing to draw");
  }

  @Test
  void theEndingOfAFileChoosesItsKind() {
    assertThat(ExportTarget.of(Path.of("C-101.DXF"))).contains(ExportTarget.DXF);
    assertThat(ExportTarget.of(Path.of("model.inp"))).contains(ExportTarget.EPANET);
    assertThat(ExportTarget.of(Path.of("model.txt"))).isEmpty();
  }
}
