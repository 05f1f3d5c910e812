package org.taxlab.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.Arrays;

/** What the model is, what it can and cannot tell, its terms and its sources. */
@Route(value = "about", layout = MainLayout.class)
@PageTitle("About the model" + MainLayout.TITLE_SUFFIX)
class AboutView extends Div {

  AboutView() {
    addClassNames("page", "stack", "about");
    Section glossary = card("Glossary", new Glossary());
    glossary.setId(Glossary.ANCHOR);
    add(
        new PageHeader(
            "About the model",
            "A small economy in which people trade, pay tax or evade it, are audited, and copy one another."),
        row(trade(), audits(), imitation()),
        row(uses(), limits()),
        glossary,
        sources());
  }

  private static Section trade() {
    return card(
        "Trade moves people between classes",
        new Paragraph(
            "People pay one another, and tax on each payment is shared out again. Evaders keep more of what they receive, so over time they climb higher than the honest."),
        new Formula("\\text{tax paid} = S \\cdot \\text{tax rate} \\cdot \\text{compliance}"));
  }

  private static Section audits() {
    return card(
        "Audits make evaders comply",
        new Paragraph(
            "At random moments the tax office acts, and a share δ of the evaders turns honest. The compliant share c jumps up."),
        new Formula("c \\;\\to\\; c + \\delta\\,(1 - c)"));
  }

  private static Section imitation() {
    return card(
        "Imitation spreads evasion",
        new Paragraph(
            "At other random moments people copy those who get away with more, and a share ε slips one step towards evasion. The compliant share jumps down."),
        new Formula("c \\;\\to\\; (1 - \\varepsilon)\\,c"));
  }

  private static Section uses() {
    return card(
        "What it can tell you",
        list(
            "Why audits alone end evasion, and why they do not once people imitate.",
            "Which way compliance, revenue and inequality move when a policy changes, all else being equal.",
            "How widely outcomes scatter by chance alone, and whether a difference between two policies stands out from that.",
            "Which assumptions a conclusion depends on most."));
  }

  private static Section limits() {
    return card(
        "What it cannot tell you",
        list(
            "What will happen in a real country. Results illustrate mechanisms and are no forecast, even when the incomes are real data.",
            "How many years anything takes, unless the scenario has accounts and its events are fitted to a history.",
            "How people weigh fines and risks. Nobody in the model decides anything, and there are no penalties.",
            "Anything about growth or prices. Population and total income never change.",
            "How the top tax rate changes incomes. It counts in the accounts, but moves nobody between classes.",
            "Inequality within a class. The Gini coefficient compares classes only."));
  }

  private static Section sources() {
    return card(
        "Sources",
        new Paragraph(
            new Span(
                "Audits and imitation follow Jonas Mayr, Amira Meddah and Irene Tubikanec, “Stochastic compliance–evasion dynamics in tax models: a piecewise deterministic Markov process approach”. "),
            new Anchor("paper", "The paper tour"),
            new Span(" recomputes its figures.")),
        new Paragraph(
            "Their work extends the model of trade, tax and evasion by M. L. Bertotti and G. Modanese, “Mathematical models describing the effects of different tax evasion behaviors”, Journal of Economic Interaction and Coordination 13 (2018), 351–363."),
        new Paragraph(
            "The indicators, policy levers, comparisons and calibration are this app’s own additions, and the authors of the papers are not responsible for them."));
  }

  private static Section card(String title, Component... content) {
    Section section = new Section(new H2(title));
    section.add(content);
    section.addClassName("card");
    return section;
  }

  private static Div row(Section... cards) {
    Div row = new Div(cards);
    row.addClassName("card-row");
    return row;
  }

  private static UnorderedList list(String... items) {
    return new UnorderedList(Arrays.stream(items).map(ListItem::new).toArray(ListItem[]::new));
  }
}
