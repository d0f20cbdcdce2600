package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an attribute can hold, and the names that cities give it. A name is matched in lower case,
 * without its punctuation and its unit. The earlier of two patterns wins. A shapefile cuts names to
 * ten letters, so the patterns accept such stumps.
 */
enum Meaning {
  UPSTREAM_RIM("upstream-rim", "<up>(mh)?<rim>|<rim><up><el>?"),
  DOWNSTREAM_RIM("downstream-rim", "<dn>(mh)?<rim>|<rim><dn><el>?"),
  UPSTREAM_INVERT(
      "upstream-invert",
      "(pipe)?(<up><inv>|<inv><up>)<el>?|upstreamin?|inv(ert)?1",
      "(pipe)?(<up><el>|<el><up>)|upstreamel?",
      "in<inv>|<inv>in<el>?|inel(e?v(ation)?)?|inlet<inv>",
      "<inv>"),
  DOWNSTREAM_INVERT(
      "downstream-invert",
      "(pipe)?(<dn><inv>|<inv><dn>)<el>?|downstreamin?|inv(ert)?2",
      "(?!del$)(pipe)?(<dn><el>|<el><dn>)",
      "out<inv>|<inv>out?<el>?|outel(e?v(ation)?)?|outlet<inv>"),
  FROM(
      "from",
      "<up><node><id>?|(?!structu$)<node><id>?<up><id>?|inletnode|node1",
      "(?!uid|st(id|n))<up>(asset|facility|gis|unit)?<id>|id<up>|uplink|maincomp1",
      "from|upstream|us"),
  TO(
      "to",
      "<dn><node><id>?|<node><id>?<dn><id>?|outletnode|node2",
      "<dn>(asset|facility|gis|unit)?<id>|id<dn>|downlink|maincomp2|unitid2",
      "to|downstream|ds"),
  LENGTH(
      "length",
      "(asbuilt|ab|record(ed)?|rec|measured|meas|actual|field|plan|surv(ey)?)<len>|<len>(asbuilt|asb|ab|record(ed)?|measured)",
      "<pipe>?<len>(2d)?",
      "(calc(ulated)?|gis|map)<len>|<len>3d"),
  SIZE(
      "size",
      "<pipe>?(nom(inal)?)?(dia(m(eter?|etre?|et|e)?)?|size)(nom(inal)?)?|dn",
      "(int(ernal)?|inside|inner)dia(m(eter)?)?|geom1"),
  WIDTH("width", "<pipe>?(width|wid|wd|span)"),
  HEIGHT("height", "<pipe>?(height|hgt|ht|rise)"),
  SHAPE(
      "shape",
      "(<pipe>|crosssection|xsect(ion)?|section)(shape?|shp)(type)?|crosssection|xsection",
      "shape"),
  MATERIAL(
      "material",
      "<pipe>?(mat(eri(al?|au)?|er|l|rl)?|mtrl?)(t(y(pe?)?)?|code|desc(ription)?|name)?",
      "pipetype"),
  SLOPE("slope", "<pipe>?(pct|percent)?(slope?|grade|gradient)(asbuilt)?"),
  ROUGHNESS("roughness", "mann?ings?n?|nvalue", "roughness"),
  LABEL(
      "label",
      "(pipe|link|conduit|main|segment|reach)(<id>|numbe)|idpipe|label",
      "(facility|asset|fac)<id>",
      "name|(gis|feature|struct|seq|unit|san(itary)?pipe)<id>|compkey",
      "id",
      "objectid|fid"),
  MANHOLE(
      "manhole",
      "<node><id>?",
      "(facility|asset|fac)<id>",
      "name|label|(gis|feature|unit)<id>",
      "id"),
  RIM("rim", "(mh|manhole)?<rim>|<el>(rim|cover|lid|top)", "(ground|grnd|surface)<el>"),
  INVERT("invert", "(mh|manhole|out(let)?|low(est)?)?<inv>(out)?"),
  MANHOLE_DIAMETER("manhole-diameter", "(mh|manhole|barrel|chamber)?(dia(m(eter)?)?|size)"),
  LINER(
      "liner", "((is|re)?lin(er|ing|ed)|cipp)(t(y(pe?)?)?|mat(erial)?|method|year|yr|date|flag)?"),
  /** Several attributes may tell a pipe's kind, and several its status. */
  TYPE(
      "type",
      "(?!up|us(?!e)|from|start|d(ow)?n|ds|to|end|lin(er|ing)|joint|mat).{0,20}(type|typ|category|class|function|kind)|(is)?(force(d|ma?in)?|fm|pressur(e|i[sz]ed))(flag)?|rehab(method)?|system|use|network|effluent"),
  STATUS(
      "status",
      "(?!draw|insp|cctv|lin(er|ing)).{0,20}(status|stat)|lifecycle.{0,6}|state|(is)?(aband(on(ed)?)?|active|inservice|retired)(flag)?");

  private final String word;
  private final List<Pattern> names;

  Meaning(String word, String... names) {
    this.word = word;
    this.names = Stream.of(names).map(Meaning::compile).toList();
  }

  private static Pattern compile(String name) {
    return Pattern.compile(
        ("(sewer|sanitary|san|gravity|ww|ss){0,2}(" + name + ")")
            .replace(
                "<up>", "(ups(tream|trm|tr)?|up(per)?|us|u|from|frm|fr|start|st|beg(in)?|high|hi)")
            .replace("<dn>", "(d(ow|w)?n(s(tream|trm|tr)?)?|ds|dw|d|to|end|low(er)?|lo)")
            .replace("<inv>", "((inv(ert?|rt|e)?|ie|il|flowline|fl)(<el>|e)?)")
            .replace("<rim>", "((rim|lid|toc)<el>?|(cov(er)?|cvr|frame|top|grate)<el>)")
            .replace("<el>", "(el(e?v(a(t(i(on?)?)?)?)?|e)?|level|lvl|z)")
            .replace(
                "<node>",
                "((san|stm|ss)?(mh|manh(ole?|o)?|maintenancehole|node|struct(ure|ur)?|str|junction|jct|point|endpt|asset))")
            .replace("<id>", "(id(entifi(er|cation))?|i$|no|num(ber)?|nbr|name|ref|key)")
            .replace("<len>", "(len(g(th?)?)?|lngth|lgth)")
            .replace("<pipe>", "(pipe|main|sewer|line|conduit|segment|seg)"));
  }

  /** A name in lower case, without its punctuation. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The meaning that a user's word stands for. Any usual name for it will do. */
  static Optional<Meaning> named(String typed) {
    String plain = plain(typed);
    return Stream.of(values())
        .filter(meaning -> plain(meaning.word).equals(plain))
        .findFirst()
        .or(() -> Stream.of(values()).filter(meaning -> meaning.rank(plain) >= 0).findFirst());
  }

  String word() {
    return word;
  }

  /** Which pattern a plain name fits, from 0 for the best; -1 if it fits none. */
  int rank(String plain) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matcher(plain).matches())
        .findFirst()
        .orElse(-1);
  }

  boolean isOfPoints() {
    return this == MANHOLE || this == RIM || this == INVERT || this == MANHOLE_DIAMETER;
  }

  boolean isElevation() {
    return word.endsWith("rim") || word.endsWith("invert");
  }

  boolean isNumber() {
    return isElevation()
        || List.of(LENGTH, SIZE, WIDTH, HEIGHT, SLOPE, ROUGHNESS, MANHOLE_DIAMETER).contains(this);
  }

  boolean isRepeatable() {
    return this == TYPE || this == STATUS || this == LINER;
  }
}
