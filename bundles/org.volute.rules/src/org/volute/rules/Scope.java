package org.volute.rules;

/**
 * A kind of element that rules test and facts describe.
 *
 * @param <S> the view that a rule has of it
 */
public final class Scope<S extends Subject> {
  /** Each lift station. */
  public static final Scope<StationSubject> STATION = new Scope<>("station", StationSubject.class);

  /** Each force main. */
  public static final Scope<MainSubject> MAIN = new Scope<>("main", MainSubject.class);

  /** Each air valve. */
  public static final Scope<AirValveSubject> AIR_VALVE =
      new Scope<>("air-valve", AirValveSubject.class);

  private final String keyword;
  private final Class<S> type;

  private Scope(String keyword, Class<S> type) {
    this.keyword = keyword;
    this.type = type;
  }

  /** The word that opens its block in a design. */
  public String keyword() {
    return keyword;
  }

  S cast(Subject subject) {
    return type.cast(subject);
  }
}
