package org.volute.hydraulics.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.hydraulics.internal.fluid.Atmosphere;
import org.volute.hydraulics.internal.fluid.Water;
import org.volute.hydraulics.internal.pump.PumpFormulas;
import org.volute.hydraulics.internal.well.Cycling;
import org.volute.hydraulics.internal.well.Plan;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Unit;

/** Worked examples from public sources; docs/methods.md names each. */
class PublishedCasesTest {
  private static double lossFt(double lengthFt, double boreIn, double c, double gpm) {
    return Unit.FOOT.fromSi(
        HazenWilliams.GENERAL.lossM(
            Unit.FOOT.toSi(lengthFt), Unit.INCH.toSi(boreIn), c, Unit.GPM.toSi(gpm)));
  }

  @ParameterizedTest
  @CsvSource({
    "200, 3.048, 140, 9.0", "10, 1.610, 150, 0.69", "20, 1.610, 150, 2.47", "30, 1.610, 150, 5.23",
    "20, 2.067, 150, 0.73", "40, 2.067, 150, 2.64", "60, 2.067, 150, 5.60", "60, 3.068, 150, 0.82"
  })
  void frictionPerHundredFeet(double gpm, double boreIn, double c, double publishedFt) {
    assertThat(lossFt(100, boreIn, c, gpm)).isCloseTo(publishedFt, withinPercentage(1.5));
  }

  @ParameterizedTest
  @CsvSource({"12, 1049.81, 4.51", "10, 474.81, 2.52", "8, 165.56, 1.06"})
  void frictionInTheEpanetTutorial(double boreIn, double gpm, double publishedFt) {
    assertThat(lossFt(1000, boreIn, 100, gpm)).isCloseTo(publishedFt, within(0.005));
  }

  @Test
  void shaftPowerOfCrane734() {
    double watts =
        PumpFormulas.shaftPowerW(
            Unit.GPM.toSi(700), Unit.FOOT.toSi(428), 0.707, Unit.PCF.toSi(62.364));
    assertThat(Unit.HORSEPOWER.fromSi(watts)).isCloseTo(107.06, withinPercentage(0.1));
  }

  @Test
  void npshOfCrane732() {
    double weight = Unit.PCF.toSi(62.364);
    double metres =
        PumpFormulas.npshAvailableM(
            Unit.PSI.toSi(19.696) / weight,
            Unit.PSI.toSi(0.256) / weight,
            Unit.FOOT.toSi(-25),
            Unit.FOOT.toSi(6));
    assertThat(Unit.FOOT.fromSi(metres)).isCloseTo(13.887, within(0.002));
  }

  @Test
  void cycleVolumeOfAThreeMetreWell() {
    assertThat(Cycling.shortestCycleS(3.408, 0.0568)).isCloseTo(240, within(0.01));
    assertThat(3.408 / new Plan.Round(3).areaM2(0)).isCloseTo(0.48, within(0.005));
  }

  @Test
  void drawdownOfARoundWell() {
    double cubicMetres = new Plan.Round(Unit.FOOT.toSi(10)).areaM2(0) * Unit.INCH.toSi(6);
    assertThat(Unit.GPM.fromSi(cubicMetres / 120)).isCloseTo(146.8, withinPercentage(0.1));
  }

  @Test
  void pumpDownOfARectangularTank() {
    double cubicMetres =
        new Plan.Rectangular(Unit.FOOT.toSi(80), Unit.FOOT.toSi(40)).areaM2(0) * Unit.FOOT.toSi(18);
    assertThat(Unit.MINUTE.fromSi(cubicMetres / Unit.GPM.toSi(884)))
        .isCloseTo(487.39, withinPercentage(0.05));
  }

  @Test
  void surgeInMosersPvcMain() {
    double wave = WaterHammer.waveSpeedMs(16, 1, Unit.PSI.toSi(400_000));
    assertThat(Unit.FOOT_PER_SECOND.fromSi(wave)).isCloseTo(1311, withinPercentage(1.5));
    assertThat(Unit.PSI.fromSi(WaterHammer.surgePa(wave, Unit.FOOT_PER_SECOND.toSi(7))))
        .isCloseTo(122, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"20, 2339", "50, 12352", "100, 101418"})
  void vaporPressureOfTheSteamTables(double celsius, double pascals) {
    assertThat(Water.vaporPressurePa(Unit.CELSIUS.toSi(celsius)))
        .isCloseTo(pascals, withinPercentage(0.2));
  }

  @Test
  void pressureOfTheStandardAtmosphere() {
    assertThat(Atmosphere.pressurePa(1000)).isCloseTo(89_875, within(5.0));
  }
}
