package org.taxlab.ui.form;

/** The kinds of {@link org.taxlab.model.JumpSize}, as the form offers them. */
enum Spread {
  FIXED,
  UNIFORM,
  BETA
}
