package org.taxlab.ui.paper;

/**
 * The tour's equations in TeX. {@code x_j^1} and {@code x_j^2} are the compliant and the evading
 * part of class j, and {@code c} is the compliant share.
 */
final class Equations {

  static final String FLOW =
      "\\dot x_j^\\alpha = \\text{gain}_j^\\alpha(x) - x_j^\\alpha \\sum_{l,\\beta} x_l^\\beta";
  static final String KEPT =
      "\\sum_{j,\\alpha} x_j^\\alpha = 1, \\quad \\sum_{j,\\alpha} r_j\\,x_j^\\alpha = \\text{constant}";
  static final String AUDIT =
      "\\text{audit: } x_j^1 \\to x_j^1 + \\delta x_j^2, \\;\\; x_j^2 \\to (1-\\delta)\\,x_j^2";
  static final String IMITATION =
      "\\text{imitation: } x_j^1 \\to (1-\\varepsilon)\\,x_j^1, \\;\\; x_j^2 \\to x_j^2 + \\varepsilon x_j^1";
  static final String AUDIT_RATE = "\\lambda_\\text{audit} = \\gamma\\,(1-c)";
  static final String IMITATION_RATE = "\\lambda_\\text{imitation} = \\eta\\,c";
  static final String BOTH_RATES = AUDIT_RATE + ", \\quad " + IMITATION_RATE;
  static final String BALANCE =
      "c \\approx \\frac{\\sqrt{\\gamma\\delta}}{\\sqrt{\\gamma\\delta} + \\sqrt{\\eta\\varepsilon}}";

  private Equations() {}
}
