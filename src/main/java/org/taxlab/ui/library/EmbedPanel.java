package org.taxlab.ui.library;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import org.springframework.web.util.HtmlUtils;
import org.taxlab.hosting.Framing;
import org.taxlab.library.Document;
import org.taxlab.ui.shell.Addresses;
import org.taxlab.ui.shell.CopyButton;
import org.taxlab.ui.shell.Notice;

/** Lets the owner of a link choose what its embed shows, and gives the code for it. */
final class EmbedPanel extends Div {

  private final String linkId;
  private final Embed whole;
  private final CheckboxGroup<Embed.Picture> charts;
  private final CheckboxGroup<Slider> sliders;
  private final TextArea code = new TextArea("Code for your page");
  private final Anchor preview = new Anchor("", "Preview in a new tab", AnchorTarget.BLANK);
  private String appAddress = "";

  EmbedPanel(String linkId, Document document, Framing framing) {
    this.linkId = linkId;
    whole = Embed.whole(document);
    charts = choice("Charts", whole.charts(), whole.usual().charts(), Embed.Picture::label);
    sliders = choice("Sliders", whole.sliders(), whole.usual().sliders(), Slider::label);
    code.setId("embed-code");
    code.setReadOnly(true);
    code.setWidthFull();
    preview.setId("embed-preview");
    preview.setRouterIgnore(true);
    Button copy = new CopyButton("Copy code", code);
    Div actions = new Div(copy, preview);
    actions.addClassName("toolbar");
    addClassName("embed-panel");
    add(
        permission(framing),
        charts,
        whole.sliders().isEmpty() ? noSliders() : sliders,
        actions,
        code);
    update();
    Addresses.resolve(
        this,
        "./",
        address -> {
          appAddress = address;
          update();
        });
  }

  private <T> CheckboxGroup<T> choice(
      String label, List<T> offered, List<T> ticked, ItemLabelGenerator<T> name) {
    CheckboxGroup<T> group = new CheckboxGroup<>(label, offered);
    group.setItemLabelGenerator(name);
    group.select(ticked);
    group.addValueChangeListener(change -> update());
    return group;
  }

  private void update() {
    Embed chosen =
        new Embed(
            whole.document(),
            whole.charts().stream().filter(charts::isSelected).toList(),
            whole.sliders().stream().filter(sliders::isSelected).toList());
    preview.setHref(chosen.path(linkId));
    code.setHelperText(null);
    code.setValue(
        "<iframe src=\"%s\" title=\"%s\" width=\"100%%\" height=\"%d\" style=\"border: 0\" loading=\"lazy\"></iframe>"
            .formatted(
                HtmlUtils.htmlEscape(appAddress + chosen.path(linkId), "UTF-8"),
                HtmlUtils.htmlEscape("Tax Evasion Lab: " + whole.document().name(), "UTF-8"),
                height(chosen)));
  }

  /** Enough for a frame 700 pixels wide, with two to a row. A narrower one scrolls. */
  private static int height(Embed embed) {
    int words = embed.document().kind() == Document.Kind.SCENARIO ? 220 : 380;
    int sliderRows = (embed.sliders().size() + 1) / 2;
    int chartRows =
        (embed.charts().size() + 1) / 2 + (embed.charts().contains(Embed.Picture.FURTHER) ? 1 : 0);
    return words + (sliderRows == 0 ? 0 : 90 + 100 * sliderRows) + 440 * chartRows;
  }

  private static Notice permission(Framing framing) {
    List<String> sites = framing.frameAncestors();
    if (sites.isEmpty()) {
      return Notice.warning(
          "No site may show this yet. Ask whoever runs this server to start it with your site’s address, like this:\n--%s=https://courses.example.edu"
              .formatted(Framing.SETTING));
    }
    return Notice.info(
        sites.contains("*")
            ? "Any site may show this."
            : "These sites may show this: %s. Whoever runs this server can add yours to %s."
                .formatted(String.join(", ", sites), Framing.SETTING));
  }

  private Paragraph noSliders() {
    return new Paragraph(
        switch (whole.document().kind()) {
          case SCENARIO -> "This scenario has no audits or imitation that a slider could set.";
          case COMPARISON ->
              "A comparison shows what each reform changes, and has no sliders. For those, share a scenario.";
          case QUESTION ->
              "A question shows its answer, and has no sliders. For those, share a scenario.";
        });
  }
}
