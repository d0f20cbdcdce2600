package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.exchange.internal.layer.Vertex;

/** Finds what lies near a place, in a time that does not grow with the number of places. */
final class NearbyPlaces<T extends Object> {
  /** More things than this in one square are on top of each other, and the rest are not kept. */
  private static final int MOST_IN_SQUARE = 16;

  private record Square(long column, long row) {}

  private record Placed<V>(Vertex place, V thing) {}

  private final Map<Square, List<Placed<T>>> squares = new HashMap<>();
  private final double reach;

  NearbyPlaces(double reach) {
    this.reach = reach;
  }

  private Square square(Vertex place, int east, int north) {
    return new Square(
        (long) Math.floor(place.x() / reach) + east, (long) Math.floor(place.y() / reach) + north);
  }

  void add(Vertex place, T thing) {
    List<Placed<T>> held = squares.computeIfAbsent(square(place, 0, 0), key -> new ArrayList<>(1));
    if (held.size() < MOST_IN_SQUARE) {
      held.add(new Placed<>(place, thing));
    }
  }

  /** The nearest thing within reach. */
  Optional<T> nearest(Vertex place) {
    Optional<T> nearest = Optional.empty();
    double least = reach;
    for (int east = -1; east <= 1; east++) {
      for (int north = -1; north <= 1; north++) {
        for (Placed<T> placed : squares.getOrDefault(square(place, east, north), List.of())) {
          if (placed.place.distance(place) < least) {
            least = placed.place.distance(place);
            nearest = Optional.of(placed.thing);
          }
        }
      }
    }
    return nearest;
  }
}
