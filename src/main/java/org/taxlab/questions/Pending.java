package org.taxlab.questions;

import java.util.List;

/** What is shown of a question whose work has no partial result. */
public record Pending(Question question, String asked, String doing) implements Answer {

  @Override
  public List<String> findings() {
    return List.of(doing);
  }

  @Override
  public List<String> precision() {
    return List.of();
  }

  @Override
  public List<AnswerFigure> figures() {
    return List.of();
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of();
  }

  @Override
  public Data data() {
    throw new IllegalStateException("Only a finished answer has data");
  }
}
