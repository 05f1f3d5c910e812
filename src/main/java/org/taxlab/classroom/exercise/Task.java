package org.taxlab.classroom.exercise;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** What an exercise asks for, with the model's own answer, which is worked out when it is made. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Prediction.class, name = "prediction"),
  @JsonSubTypes.Type(value = Goal.class, name = "goal"),
  @JsonSubTypes.Type(value = Contest.class, name = "game")
})
public sealed interface Task permits Prediction, Goal, Contest {
  /** The name of this kind of exercise. */
  String kind();

  /** What exactly is asked. It gives nothing away. */
  String brief();

  /** The answers of a class against the model's. */
  Reveal reveal(List<Submission> answers);

  /** The same task for a new start, without anything that an earlier class could have learnt. */
  default Task afresh() {
    return this;
  }
}
