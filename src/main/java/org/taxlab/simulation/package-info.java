/**
 * Scenario in, result out: single paths, ensembles and the equilibrium.
 *
 * <p>Start at {@code Simulation}. The classes here share blocks of paths among {@code Workers}, let
 * the {@code kernel} simulate them, and feed their values to the {@code statistics}.
 */
@NullMarked
package org.taxlab.simulation;

import org.jspecify.annotations.NullMarked;
