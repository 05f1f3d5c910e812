package org.taxlab.questions;

import java.util.List;
import java.util.function.BiFunction;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.model.Parameter;

/** How a form asks for one option: its first values, and the words around them. */
public final class Prompt {

  private final Option option;
  private final List<String> values;
  private String hint = "";
  private List<String> labels = List.of();
  private long most = Long.MAX_VALUE;
  private boolean extensible;
  private boolean folded;
  private BiFunction<Suggestions, Parameter, ParameterRange> ranges = Suggestions::wide;

  private Prompt(Option option, List<String> values) {
    this.option = option;
    this.values = values;
  }

  /** Values are written as on the command line. With none, the field starts empty. */
  public static Prompt of(Option option, String... values) {
    return of(option, List.of(values));
  }

  public static Prompt of(Option option, List<String> values) {
    return new Prompt(option, List.copyOf(values));
  }

  public static Prompt of(Option option, double value) {
    return of(option, NumberText.format(value));
  }

  /** A line of help under the field. An empty field shows the option's own, with its default. */
  public Prompt hinting(String text) {
    hint = text;
    return this;
  }

  /** A label for each of the first values, in place of the option's. */
  public Prompt labelled(String... texts) {
    labels = List.of(texts);
    return this;
  }

  /** The largest whole number, or number of values on an axis, that a screen takes. */
  public Prompt atMost(long limit) {
    most = limit;
    return this;
  }

  /** Lets the user add and remove values of an option that repeats. */
  public Prompt extensible() {
    extensible = true;
    return this;
  }

  /** Puts the field among those that are folded away. */
  public Prompt folded() {
    folded = true;
    return this;
  }

  /** How to suggest a range when the user picks another setting. */
  public Prompt ranging(BiFunction<Suggestions, Parameter, ParameterRange> rule) {
    ranges = rule;
    return this;
  }

  public Option option() {
    return option;
  }

  public List<String> values() {
    return values;
  }

  public String hint() {
    return hint;
  }

  /** The label of the value at this position, counted from 1. */
  public String label(int position) {
    if (position <= labels.size()) {
      return labels.get(position - 1);
    }
    return extensible || position > 1 ? option.label() + " " + position : option.label();
  }

  public long most() {
    return most;
  }

  public boolean isExtensible() {
    return extensible;
  }

  public boolean isFolded() {
    return folded;
  }

  public ParameterRange rangeFor(Suggestions suggest, Parameter parameter) {
    return ranges.apply(suggest, parameter);
  }
}
