package org.taxlab.ui.teach;

import com.vaadin.flow.component.select.Select;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Contest;
import org.taxlab.classroom.exercise.Task;
import org.taxlab.classroom.game.Level;
import org.taxlab.jobs.Job;

final class ContestFields extends TaskFields {
  private final Select<Level> level = new Select<>();

  /** Each level keeps its random events while the dialog is open, so a preview holds. */
  private final Map<Level, Contest> drawn = new EnumMap<>(Level.class);

  ContestFields(@Nullable Contest old) {
    level.setId("exercise-level");
    level.setLabel("Level");
    level.setItems(Level.values());
    level.setItemLabelGenerator(Level::title);
    level.addValueChangeListener(change -> level.setHelperText(change.getValue().goal()));
    level.setValue(old == null ? Level.PAPER : old.level());
    if (old != null) {
      drawn.put(old.level(), old);
    }
    add(level);
  }

  @Override
  String kind() {
    return Contest.KIND;
  }

  @Override
  Job<Task> job() {
    return known(drawn.computeIfAbsent(level.getValue(), Contest::on));
  }
}
