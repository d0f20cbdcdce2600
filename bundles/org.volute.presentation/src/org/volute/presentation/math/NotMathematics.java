package org.volute.presentation.math;

/** A formula cannot be read, or its units do not work out. It is then shown as words. */
final class NotMathematics extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotMathematics() {
    super(null, null, false, false);
  }
}
