package org.taxlab.ui.charts;

import java.util.List;

/** An axis of names. */
record Categories(String label, List<String> names) {

  Categories {
    names = List.copyOf(names);
  }
}
