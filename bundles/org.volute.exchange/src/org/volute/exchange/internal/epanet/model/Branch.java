package org.volute.exchange.internal.epanet.model;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A link, a pump or an outlet while a network is solved. Its flow is in cfs and its heads in feet.
 */
final class Branch {
  private static final double HEAD_TOLERANCE_FT = 5e-4;
  private static final double FLOW_TOLERANCE_CFS = 1e-6;

  /**
   * The head that a valve holds.
   *
   * @param downstream true for a reducing valve, and false for a sustaining one
   */
  record Target(boolean downstream, double head) {}

  final int from;
  final int to;

  /** The loss of head by flow. It rises with the flow, and is negative for a pump. */
  final DoubleUnaryOperator loss;

  Optional<Target> target = Optional.empty();
  Setting.State state = Setting.State.OPEN;
  boolean forward = true;
  boolean backward = true;
  double flow;

  private final double firstFlow;

  Branch(int from, int to, double firstFlow, DoubleUnaryOperator loss) {
    this.from = from;
    this.to = to;
    this.firstFlow = firstFlow;
    this.loss = loss;
    flow = firstFlow;
  }

  /** The slope of the loss at the present flow, in feet for each cfs. */
  double slope() {
    double step = 1e-7 * (1 + Math.abs(flow));
    return Math.max(
        1e-5, (loss.applyAsDouble(flow + step) - loss.applyAsDouble(flow - step)) / (2 * step));
  }

  /**
   * Opens, closes or throttles to suit the heads at its ends, and tells whether that is a change.
   */
  boolean adjust(double upstream, double downstream) {
    Setting.State before = state;
    double drive = upstream - downstream - loss.applyAsDouble(0);
    // How far the held head is on the side of its target on which the valve throttles.
    double excess =
        target
            .map(held -> held.downstream() ? downstream - held.head() : held.head() - upstream)
            .orElse(Double.NEGATIVE_INFINITY);
    if (state == Setting.State.CLOSED) {
      if (forward && drive > HEAD_TOLERANCE_FT && excess < 0
          || backward && drive < -HEAD_TOLERANCE_FT) {
        state = Setting.State.OPEN;
        flow = Math.copySign(firstFlow, drive);
      }
    } else if (!forward && flow > FLOW_TOLERANCE_CFS || !backward && flow < -FLOW_TOLERANCE_CFS) {
      state = Setting.State.CLOSED;
    } else if (state == Setting.State.OPEN && excess > HEAD_TOLERANCE_FT) {
      state = Setting.State.ACTIVE;
    } else if (state == Setting.State.ACTIVE
        && drive < loss.applyAsDouble(flow) - HEAD_TOLERANCE_FT) {
      state = Setting.State.OPEN;
    }
    return state != before;
  }
}
