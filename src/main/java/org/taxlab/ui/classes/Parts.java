package org.taxlab.ui.classes;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import org.taxlab.classroom.Classroom;
import org.taxlab.classroom.Classroom.Listed;
import org.taxlab.classroom.Stage;

/** Small pieces of the screens of classes. */
public final class Parts {
  public static final String STYLES = "context://styles/classes.css";

  private Parts() {}

  public static Button button(String label, String id, Runnable action, ButtonVariant... looks) {
    Button button = new Button(label, click -> action.run());
    button.setId(id);
    button.addThemeVariants(looks);
    return button;
  }

  /** The classes are separated by spaces. */
  public static Div box(String classes, Component... parts) {
    Div box = new Div(parts);
    box.addClassNames(classes.split(" ", -1));
    return box;
  }

  public static Paragraph muted(String text) {
    Paragraph paragraph = new Paragraph(text);
    paragraph.addClassName("muted");
    return paragraph;
  }

  /** A line that screen readers announce when it changes. */
  public static Paragraph status(String id) {
    Paragraph line = new Paragraph();
    line.setId(id);
    line.getElement().setAttribute("role", "status");
    return line;
  }

  /** Sends nothing, and so announces nothing, if the text is as it was. */
  public static void update(HasText line, String text) {
    if (!line.getText().equals(text)) {
      line.setText(text);
    }
  }

  /** Names those of the exercises that are open as homework; empty if none is. */
  public static String homework(List<Classroom.Posted> exercises) {
    List<String> headings =
        exercises.stream()
            .filter(posted -> posted.stage() == Stage.HOMEWORK)
            .map(Classroom.Posted::heading)
            .toList();
    return headings.isEmpty() ? "" : "Homework: " + String.join("; ", headings);
  }

  public static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  /** Links to classes under this route; hidden if there are none. */
  public static Div classList(List<Listed> classes, String route) {
    UnorderedList list = new UnorderedList();
    for (Listed listed : classes) {
      Span note = new Span(" Code " + listed.code() + ", kept until " + listed.lastDay());
      note.addClassName("muted");
      list.add(new ListItem(new Anchor(route + "/" + listed.code(), listed.name()), note));
    }
    Div box = box("card class-list", new H2("Your classes"), list);
    box.setVisible(!classes.isEmpty());
    return box;
  }
}
