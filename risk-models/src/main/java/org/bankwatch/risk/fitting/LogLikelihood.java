package org.bankwatch.risk.fitting;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A log-likelihood with analytic derivatives. */
public interface LogLikelihood {
  /** The value at a point; not finite where the model is undefined or overflows. */
  double value(double[] point);

  /**
   * The derivatives at a point whose value is finite.
   *
   * @param scores if given, receives each observation's part of the gradient
   */
  Derivatives derivatives(double[] point, @Nullable Consumer<double[]> scores);

  /** The gradient and the full symmetric Hessian. */
  record Derivatives(double[] gradient, double[][] hessian) {}
}
