package org.volute.exchange.internal.plan;

import java.util.List;

/**
 * The line of a reach, a main or a zone in plan.
 *
 * @param vertices two or more, from the upstream end
 * @param toScale false for a pipe of unknown length in a schematic, whose distances mean nothing
 */
public record PlanLine(List<Vertex> vertices, boolean toScale) {
  /** A point of the line, at a distance along the pipe from its upstream end. */
  public record Vertex(double atM, LayoutPoint point) {}

  static PlanLine straight(LayoutPoint start, LayoutPoint end, double lengthM, boolean toScale) {
    return new PlanLine(List.of(new Vertex(0, start), new Vertex(lengthM, end)), toScale);
  }

  public List<LayoutPoint> points() {
    return vertices.stream().map(Vertex::point).toList();
  }

  /** The distance along the pipe of the first vertex. */
  public double startM() {
    return vertices.getFirst().atM();
  }

  /** The distance along the pipe of the last vertex. */
  public double endM() {
    return vertices.getLast().atM();
  }

  /** The point at a distance along the pipe, or the nearer end if the line does not reach it. */
  public LayoutPoint at(double atM) {
    int index = legAt(atM);
    Vertex from = vertices.get(index);
    Vertex to = vertices.get(index + 1);
    double spanM = to.atM() - from.atM();
    double share = spanM > 0 ? Math.clamp((atM - from.atM()) / spanM, 0, 1) : 0;
    return new LayoutPoint(
        from.point().eastM() + share * (to.point().eastM() - from.point().eastM()),
        from.point().northM() + share * (to.point().northM() - from.point().northM()));
  }

  /** The direction of flow at a distance along the pipe, in radians counterclockwise from east. */
  public double directionAt(double atM) {
    int index = legAt(atM);
    return vertices.get(index).point().directionTo(vertices.get(index + 1).point());
  }

  /** The index of the vertex that starts the straight leg in which a distance lies. */
  private int legAt(double atM) {
    int low = 0;
    int high = vertices.size() - 2;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (vertices.get(middle).atM() <= atM) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
