package org.taxlab.ui.charts;

import java.util.List;
import org.taxlab.model.Internal;

/** An axis of names. */
@Internal
public record Categories(String label, List<String> names) {

  public Categories {
    names = List.copyOf(names);
  }
}
