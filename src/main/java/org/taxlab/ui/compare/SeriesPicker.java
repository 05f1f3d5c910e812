package org.taxlab.ui.compare;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.report.Topic;
import org.taxlab.model.Series;

/** Chooses the series to look at: a topic and, where it has too many to chart, some of them. */
final class SeriesPicker extends Div {
  private static final int MOST_UNPICKED = 6;
  private static final int MOST_PICKED = 12;

  private final Select<Topic> topic = new Select<>();
  private final MultiSelectComboBox<Series> picked = new MultiSelectComboBox<>("Charts");
  private List<Topic> topics = List.of();
  private List<Series> offered = List.of();
  private @Nullable ComparisonResult result;
  private boolean narrowing;

  SeriesPicker(Runnable onChange) {
    topic.setId("compare-topic");
    topic.setLabel("Show");
    topic.setItemLabelGenerator(Topic::label);
    topic.addValueChangeListener(
        change -> {
          if (change.isFromClient() && result != null) {
            offer(result);
            onChange.run();
          }
        });
    picked.setId("compare-series");
    picked.setItemLabelGenerator(Series::label);
    picked.setManualValidation(true);
    picked.setErrorMessage("Pick 1 to " + MOST_PICKED + ". The Numbers tab has them all.");
    picked.addValueChangeListener(
        change -> {
          picked.setInvalid(change.getValue().isEmpty() || change.getValue().size() > MOST_PICKED);
          if (change.isFromClient()) {
            onChange.run();
          }
        });
    addClassName("toolbar");
    add(topic, picked);
    offerTopics(List.of(Topic.INDICATORS));
  }

  /** Keeps the user's choice as far as the result has it. */
  void offer(ComparisonResult newest) {
    result = newest;
    offerTopics(Arrays.stream(Topic.values()).filter(t -> !t.series(newest).isEmpty()).toList());
    List<Series> series = topic.getValue().series(newest);
    if (!series.equals(offered)) {
      offered = series;
      picked.setItems(series);
      picked.select(topic.getValue().sample(newest, MOST_UNPICKED));
    }
    setNarrowing(narrowing);
  }

  /** Charts need a short list; a table takes the whole topic. */
  void setNarrowing(boolean wanted) {
    narrowing = wanted;
    picked.setVisible(narrowing && offered.size() > MOST_UNPICKED);
  }

  List<Series> chosen() {
    return narrowing
        ? offered.stream().filter(picked.getValue()::contains).limit(MOST_PICKED).toList()
        : offered;
  }

  private void offerTopics(List<Topic> available) {
    if (!available.equals(topics)) {
      Topic kept = topic.getOptionalValue().filter(available::contains).orElse(Topic.INDICATORS);
      topics = available;
      topic.setItems(available);
      topic.setValue(kept);
    }
  }
}
