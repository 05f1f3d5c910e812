package org.taxlab.ui.form;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.taxlab.io.NumberText;
import org.taxlab.model.Economy;
import org.taxlab.model.Quantity;

/** The folded tables for classes, sectors, the starting population and payments. */
final class EconomySections {

  /** What the tables of classes and of sectors differ in. */
  private record Roster(
      String noun,
      EditableTable.Axis axis,
      int min,
      int max,
      String names,
      BiFunction<Draft, Integer, String> nameOf,
      Consumer<Draft> add,
      ObjIntConsumer<Draft> remove) {}

  private static final Roster CLASSES =
      new Roster(
          "class",
          EditableTable.CLASSES,
          Economy.MIN_CLASSES,
          Economy.MAX_CLASSES,
          Keys.CLASS_NAMES,
          Draft::className,
          EconomyEdits::addClass,
          EconomyEdits::removeClass);
  private static final Roster SECTORS =
      new Roster(
          "sector",
          EditableTable.SECTORS,
          1,
          Economy.MAX_SECTORS,
          Keys.SECTOR_NAMES,
          Draft::sectorName,
          EconomyEdits::addSector,
          EconomyEdits::removeSector);

  private EconomySections() {}

  static Component build(Controls controls) {
    return new Div(
        new Fold(
            controls,
            "Income classes and tax rates",
            draft -> "" + draft.classes(),
            EconomySections::classes,
            Keys.CLASS_NAMES,
            Keys.INCOMES,
            Keys.TAX_RATES),
        new Fold(
            controls,
            "Sectors of compliance",
            draft -> "" + draft.sectors(),
            EconomySections::sectors,
            Keys.SECTOR_NAMES,
            Keys.COMPLIANCE),
        new Fold(
            controls, "Starting population", draft -> "", EconomySections::start, Keys.INITIAL),
        new Fold(
            controls,
            "Payments",
            draft -> draft.isOn(Keys.PAYMENTS) ? "own table" : "standard",
            EconomySections::payments,
            Keys.PAYMENTS,
            Quantity.TRANSACTION.path()));
  }

  private static Component classes(Controls controls) {
    return new Div(
        Controls.help(Quantity.INCOME.help() + " Tax is owed on each payment received."),
        OverrideNote.of(controls, Keys.TAX_RATES),
        roster(
            controls,
            CLASSES,
            EditableTable.numbers(Keys.INCOMES, Quantity.INCOME),
            EditableTable.numbers(Keys.TAX_RATES, Quantity.TAX_RATE)),
        new TopRateNote(controls, Keys.TAX_RATES));
  }

  private static Component sectors(Controls controls) {
    return new Div(
        Controls.help(Quantity.SECTOR_COMPLIANCE.help()),
        roster(
            controls, SECTORS, EditableTable.numbers(Keys.COMPLIANCE, Quantity.SECTOR_COMPLIANCE)));
  }

  private static Component roster(
      Controls controls, Roster roster, EditableTable.Column... numbers) {
    List<EditableTable.Column> columns = new ArrayList<>(List.of(numbers));
    columns.add(
        new EditableTable.Column(
            draft -> "", "auto", row -> "", (inner, row) -> remover(inner, roster, row)));
    EditableTable sheet = new EditableTable(controls, roster.axis(), names(roster), columns);
    Button add =
        controls.action(
            "Add " + roster.noun(),
            draft -> {
              int size = roster.axis().size().applyAsInt(draft);
              sheet.showRow(size);
              roster.add().accept(draft);
            });
    controls.onRefresh(d -> add.setEnabled(roster.axis().size().applyAsInt(d) < roster.max()));
    return new Div(sheet, add);
  }

  private static EditableTable.Column names(Roster roster) {
    return new EditableTable.Column(
        draft -> "Name",
        "minmax(0, 1.3fr)",
        row -> Keys.item(roster.names(), row),
        (controls, row) -> {
          String key = Keys.item(roster.names(), row);
          TextField name = EditableTable.asCell(new TextField(), key);
          controls.words(key, name);
          controls.onRefresh(draft -> name.setPlaceholder(roster.nameOf().apply(draft, row)));
          return name;
        });
  }

  private static Button remover(Controls controls, Roster roster, int row) {
    FormState state = controls.state();
    Button remove = new Button(VaadinIcon.TRASH.create());
    remove.setAriaLabel("Remove " + roster.noun() + " " + (row + 1));
    remove.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
    remove.addClickListener(
        click -> {
          String gone = roster.nameOf().apply(state.draft(), row);
          String heir = roster.nameOf().apply(state.draft(), EconomyEdits.heir(row));
          state.editUndoably(
              "Removed " + gone + "; its people joined " + heir + ".",
              draft -> roster.remove().accept(draft, row));
        });
    controls.onRefresh(d -> remove.setEnabled(roster.axis().size().applyAsInt(d) > roster.min()));
    return remove;
  }

  private static Component start(Controls controls) {
    FormState state = controls.state();
    Quantity share = Quantity.INITIAL_SHARE;
    EditableTable sheet =
        new EditableTable(
            controls,
            EditableTable.CLASSES,
            EditableTable.classNames("Class"),
            EditableTable.SECTORS,
            a ->
                EditableTable.numbers(
                    d -> d.sectorName(a), j -> Keys.cell(Keys.INITIAL, j, a), share));
    Paragraph total = controls.note(draft -> describeTotal(state));
    Button scale =
        Controls.button(
            "Scale to 100%",
            () -> state.editUndoably("Scaled the starting shares.", EconomyEdits::scaleStartToOne));
    Button spread =
        Controls.button(
            "Spread evenly",
            () ->
                state.editUndoably(
                    "Made all starting shares equal.", EconomyEdits::spreadStartEvenly));
    controls.onRefresh(
        draft -> {
          total.setClassName("form-problem", state.problem(Keys.INITIAL).isPresent());
          if (state.sought().filter(Keys.INITIAL::equals).isPresent()) {
            scale.focus();
          }
        });
    return new Div(Controls.help(share.help()), sheet, total, Controls.row(scale, spread));
  }

  private static String describeTotal(FormState state) {
    String total = "Total: " + NumberText.percent(EconomyEdits.startingTotal(state.draft()), 2);
    return state.problem(Keys.INITIAL).map(p -> total + ". It " + p.rule() + ".").orElse(total);
  }

  private static Component payments(Controls controls) {
    String prompt = requireNonNull(Keys.described(0).get(Keys.PAYMENTS)).offer().prompt();
    return new Div(
        controls.number(Quantity.TRANSACTION.path(), Quantity.TRANSACTION),
        controls.toggle(Keys.PAYMENTS, prompt, EconomyEdits::suggestPayments),
        Controls.help(
            "The standard probabilities follow from the incomes. The poorest class never pays,"
                + " and the richest never receives."),
        controls.when(draft -> draft.isOn(Keys.PAYMENTS), EconomySections::paymentTable));
  }

  private static Component paymentTable(Controls controls) {
    Quantity chance = Quantity.PAYMENT_PROBABILITY;
    return new Div(
        Controls.help(chance.help()),
        new EditableTable(
            controls,
            new EditableTable.Axis("Payers", Draft::classes),
            EditableTable.classNames("Payer"),
            new EditableTable.Axis("Receivers", Draft::classes),
            l ->
                EditableTable.numbers(
                    d -> "to " + d.className(l), h -> Keys.cell(Keys.PAYMENTS, h, l), chance)),
        Controls.button(
            "Fill with the standard ones",
            () ->
                controls
                    .state()
                    .editUndoably(
                        "Replaced the payment probabilities.", EconomyEdits::resetPayments)));
  }
}
