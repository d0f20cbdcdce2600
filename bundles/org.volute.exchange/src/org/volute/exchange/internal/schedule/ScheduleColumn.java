package org.volute.exchange.internal.schedule;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.hydraulics.units.Kind;
import org.volute.model.values.TableColumn;

/** The columns of schedules, with the headings that people give them, in lower case. */
public enum ScheduleColumn {
  MANHOLE("manhole", "(UPPER )?NODE( id| no| name| number)?|UPPER( id)?", null),
  ZONE("zone", "zone( id| no| name| number)?", null),
  TO(
      "to",
      "((flows|connects|drains|discharges) to|LOWER|next)( NODE| zone)?( id| no| name| number)?",
      null),
  LABEL(
      "pipe name",
      "(pipe|reach|conduit|line|segment|link|run) (id|no|name|number|label)|reach|conduit|segment|link",
      null),
  RIM("rim", "(UPPER )?(NODE )?(rim|cover|lid|top of casting)LEVEL", Kind.ELEVATION),
  LOWER_RIM("downstream rim", "LOWER (NODE )?(rim|lid|top of casting)LEVEL", Kind.ELEVATION),
  GROUND("ground", TableColumn.GROUND.names(), Kind.ELEVATION),
  MANHOLE_DIAMETER("manhole diameter", "NODE (dia|diam|diameter|size)", Kind.LENGTH),
  EASTING("easting", "easting|east|x( coord| coordinate)?", Kind.LENGTH),
  NORTHING("northing", "northing|north|y( coord| coordinate)?", Kind.LENGTH),
  INVERT("invert", "INVERT", Kind.ELEVATION),
  INVERT_IN("invert in", "INVERT in|(inv|invert) inLEVEL", Kind.ELEVATION),
  INVERT_OUT("invert out", "INVERT out|(inv|invert) outLEVEL", Kind.ELEVATION),
  UPPER_INVERT("upstream invert", "UPPER (NODE |pipe )?INVERT( out)?|INVERT UPPER", Kind.ELEVATION),
  LOWER_INVERT(
      "downstream invert", "LOWER (NODE |pipe )?INVERT( in)?|INVERT LOWER", Kind.ELEVATION),
  LENGTH(
      "length",
      "((pipe|reach|main|2d|plan|horizontal) )?(length|len)( scaled| unified| center to center| of main( this zone)?)?",
      Kind.LENGTH),
  USER_LENGTH("user length", "user defined length", Kind.LENGTH),
  HAS_USER_LENGTH("has user length", "has user defined length", null),
  SIZE(
      "size",
      "((pipe|main|nominal) )?size|(pipe|nominal|inner|inside) (pipe )?(dia|diam|diameter)|dn",
      Kind.DIAMETER),
  DIAMETER("diameter", "dia|diam|diameter|d", Kind.DIAMETER),
  MATERIAL("material", "(pipe )?(material|matl|mat l|mat)( type)?|pipe type", null),
  WALL_CLASS("class", "(pipe )?(class|sdr|dr)", null),
  PIPE("pipe", "pipe( description)?|size( and)? (material|type)", null),
  DESCRIPTION("description", "description", null),
  SHAPE("shape", "(pipe |section )?shape|section type", null),
  BARRELS("barrels", "((no|number) of )?barrels", Kind.RATIO),
  TYPE("type", "(sewer )?type", null),
  STATUS("status", "status", null),
  SLOPE("slope", "(pipe )?slope( calculated)?|gradient|grade 1 (in|in x|x)", null),
  ROUGHNESS("n", "(manning( s|s)? )?n( value)?|manning( s|s)?", Kind.RATIO),
  LOTS("lots", "COUNTlotsOWN", Kind.RATIO),
  HOMES("homes", "COUNT(homes|houses|dwellings|edus?|pumps in zone)OWN", Kind.RATIO),
  PEOPLE("people", "(people|population)OWN", Kind.RATIO),
  ACRES("acres", "acresOWN", Kind.RATIO),
  LOWEST_OFF(
      "lowest off",
      "(lowest|min|minimum) (pump )?(off|el|elev|elevation)( level)?",
      Kind.ELEVATION),
  HIGHEST_OFF("highest off", "(highest|max|maximum) (pump )?off( level)?", Kind.ELEVATION),
  OUTLET("outlet", "(outlet|discharge)( inv| invert)?LEVEL", Kind.ELEVATION);

  /** The columns of a schedule of manholes. Each row may also give the pipe that leaves it. */
  public static final List<SoughtColumn> MANHOLES = ofSewers(MANHOLE, RIM);

  /** The same columns, for a schedule of pipes, which needs no rims. */
  public static final List<SoughtColumn> PIPES = ofSewers(LABEL, TO);

  /** The columns of a schedule of zones. */
  public static final List<SoughtColumn> ZONES =
      Stream.of(
              ZONE,
              TO,
              HOMES,
              LOWEST_OFF,
              HIGHEST_OFF,
              LENGTH,
              SIZE,
              DIAMETER,
              MATERIAL,
              WALL_CLASS,
              PIPE,
              OUTLET)
          .map(column -> column.sought(column == ZONE || column == LENGTH))
          .toList();

  private final String word;
  private final String names;
  private final @Nullable Kind kind;

  /** A word in capitals stands for its usual spellings. A column of text has no kind. */
  ScheduleColumn(String word, String names, @Nullable Kind kind) {
    this.word = word;
    this.names = spelledOut(names);
    this.kind = kind;
  }

  private static String spelledOut(String names) {
    return names
        .replace("UPPER", "(upstream|up stream|upper|up|us|u s|from|start)")
        .replace("LOWER", "(downstream|down stream|lower|down|dn|ds|d s|to|end|stop)")
        .replace("NODE", "(mh|m h|manhole|ssmh|smh|structure|node|junction)")
        .replace("INVERT", "(inv|invert|ie|i e|il|fl|flowline|flow line)LEVEL")
        .replace("COUNT", "((no|number) of )?")
        .replace("OWN", "( inc| incr| increment| incremental| local)?")
        .replace("LEVEL", "( el| elev| elevation| level)?");
  }

  private static List<SoughtColumn> ofSewers(ScheduleColumn rowName, ScheduleColumn required) {
    return EnumSet.complementOf(EnumSet.of(ZONE, LOWEST_OFF, HIGHEST_OFF, OUTLET)).stream()
        .map(
            column ->
                column == rowName
                    ? column.namingTheRows(column == MANHOLE)
                    : column.sought(column == MANHOLE || column == required))
        .toList();
  }

  private SoughtColumn sought(boolean required) {
    return new SoughtColumn(word, names, Optional.ofNullable(kind), required);
  }

  /** This column, which also takes a bare heading such as "Name" if it finds no better one. */
  private SoughtColumn namingTheRows(boolean required) {
    return new SoughtColumn(word, names + "|id|name|label", Optional.empty(), required)
        .preferring(names);
  }

  String word() {
    return word;
  }
}
