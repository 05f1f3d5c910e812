package org.taxlab.hosting;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import com.vaadin.flow.internal.nodefeature.ElementAttributeMap;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Internal;

/** Estimates the heap that a tab holds: its elements, their texts, and the results behind them. */
@Internal
public final class TabWeight {
  /** The session, the socket's buffers and the push connection. */
  static final long EMPTY_TAB = 200_000;

  /** An element or a text, with its component and listeners. */
  private static final long PER_NODE = 1_200;

  private record Results(long bytes) {}

  private TabWeight() {}

  /** States what a screen keeps through this component, in place of what it kept before. */
  public static void keeps(Component component, long bytes) {
    ComponentUtil.setData(component, Results.class, new Results(bytes));
  }

  /** Call this with the session locked. */
  static long of(UI tab) {
    LongAdder bytes = new LongAdder();
    add(tab.getElement().getNode(), bytes);
    return EMPTY_TAB + bytes.sum();
  }

  private static void add(StateNode node, LongAdder bytes) {
    bytes.add(PER_NODE);
    if (node.hasFeature(ElementPropertyMap.class)) {
      node.getFeatureIfInitialized(ElementAttributeMap.class)
          .ifPresent(map -> map.attributes().forEach(name -> bytes.add(ofText(map.get(name)))));
      node.getFeatureIfInitialized(ElementPropertyMap.class)
          .ifPresent(
              map ->
                  map.getPropertyNames().forEach(name -> bytes.add(ofText(map.getProperty(name)))));
      ComponentMapping.getComponent(node)
          .map(component -> ComponentUtil.getData(component, Results.class))
          .ifPresent(results -> bytes.add(results.bytes()));
    }
    node.forEachChild(child -> add(child, bytes));
  }

  private static long ofText(@Nullable Object value) {
    return value instanceof String text ? text.length() : 0;
  }
}
