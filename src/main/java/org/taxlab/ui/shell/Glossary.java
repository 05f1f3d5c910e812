package org.taxlab.ui.shell;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Series;

/** The app's terms in plain words. */
public final class Glossary extends Composite<DescriptionList> {

  static final String ANCHOR = "glossary";

  Glossary() {
    addClassName("glossary");
    define(
        "Income class",
        "People who earn about the same. Class 1 is the poorest. Paying and being paid moves people one class down or up.");
    define(
        "Sector",
        "People who behave alike towards tax. Sector 1 pays all that is due; each other sector pays only a part.");
    define(
        "Group",
        "One class within one sector. The state of the model is the share of the population in each group.");
    define(
        "Transaction, S",
        "The sum that changes hands when two people trade. The receiver owes tax on it, which is shared out among all but the richest class.");
    define(
        "Flow, or ODE",
        "The smooth change that trade and tax bring about when no audit or imitation happens. ODE is short for ordinary differential equation.");
    define(
        "Equilibrium, x*",
        "The state in which the flow comes to rest. With audits and imitation the economy never rests, and x* is only a landmark.");
    define(
        "Audit",
        "A random event that makes some evaders compliant. The intensity γ (gamma) sets how often it happens, and the effectiveness δ (delta) what share it converts.");
    define(
        "Imitation",
        "A random event in which people copy those who evade more. The frequency η (eta) sets how often it happens, and the strength ε (epsilon) what share moves on.");
    define(
        "Constant and proportional rates",
        "At a constant rate, events come equally often whatever the state. At a proportional rate, audits thin out as evaders become few, and imitation thins out as few are left to move.");
    define(
        "Path",
        "One possible history: the flow, broken by jumps at random events. Processes of this kind are called piecewise deterministic Markov processes, or PDMPs.");
    define(
        "Seed",
        "The number that fixes all the chance in a run. The same scenario and seed always give the same result.");
    define(
        "Reference",
        "The scenario that the workbench measures your changes against: the one you opened, or one you pinned since.");
    define(
        "Drift and effect",
        "Drift is how a number moves over time with nothing changed. The effect of a change is how far it then lies from the reference at the same time.");
    define(
        "Paired comparison",
        "Two scenarios that meet the same luck, path by path. Most of the chance cancels out, so a smaller effect can be told.");
    define(
        "Band",
        "How much paths vary. At any one time, nine paths in ten lie inside the wide band and half inside the narrow one. More paths do not shrink a band.");
    define(
        "95% interval",
        "How well a mean is known from a limited number of paths. Four times as many paths halve its width.");
    define(
        "Density",
        "A smooth histogram of where the paths are at one time. The higher the curve, the likelier the value.");
    define(
        "Stationary distribution",
        "A density that no longer changes with time, although every single path keeps moving.");
    define(
        "Lorenz curve",
        "The share of all income earned by the poorest 10%, 20% and so on. The further it sags below the diagonal, the greater the inequality.");
    define(
        "Response curve",
        "A factor on how often audits or imitation happen, which depends on how many people comply. On imitation it is a social norm.");
    define(
        "Stable state and tipping point",
        "A stable state is a level to which compliance is pushed back from both sides. Between two of them lies a tipping point, from which it is pushed away.");
    define(
        "Accounts",
        "Bookkeeping in money and years beside the model: tax due, paid and lost, back tax and fines, and audit spending. They move nobody between classes.");
    define(
        "Treasury",
        "All the tax paid so far, plus back tax and fines, less the spending on audits. Later years may count for less, by the discount rate.");
    for (Series series : Series.indicators(PaperExample.ECONOMY)) {
      if (series.kind() != Series.Kind.COUNT && !series.key().startsWith("meanIncome")) {
        define(series.label(), series.help());
      }
    }
  }

  /** A link to the glossary from any screen. */
  public static Anchor link(String text) {
    return new Anchor("about#" + ANCHOR, text);
  }

  private void define(String term, String meaning) {
    getContent()
        .add(new Div(new DescriptionList.Term(term), new DescriptionList.Description(meaning)));
  }
}
