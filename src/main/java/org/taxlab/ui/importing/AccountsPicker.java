package org.taxlab.ui.importing;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.io.NumberText;
import org.taxlab.io.table.Imported;
import org.taxlab.io.table.TableAccounts;
import org.taxlab.io.table.Totals;
import org.taxlab.model.Accounts;
import org.taxlab.model.Quantity;
import org.taxlab.ui.form.NumberInput;

/** The accounts of an imported table. A field follows the table until the user types in it. */
final class AccountsPicker extends Div {
  private final Checkbox wanted = new Checkbox("Count in money and years");
  private final NumberInput taxpayers = new NumberInput(Quantity.TAXPAYERS);
  private final TextField currency = new TextField("Currency");
  private final NumberInput year = new NumberInput(Quantity.FIRST_YEAR);
  private final Div fields = new Div(taxpayers, currency, year);
  private final transient Set<Component> edited = new HashSet<>();
  private boolean counted;

  AccountsPicker(Runnable onChange) {
    wanted.setId("import-accounts");
    taxpayers.setId("import-taxpayers");
    currency.setId("import-currency");
    currency.setMaxLength(Accounts.MAX_CURRENCY_LENGTH);
    currency.setValueChangeMode(ValueChangeMode.LAZY);
    year.setId("import-year");
    year.setHelperText(null);
    fields.addClassName("import-accounts");
    for (AbstractField<?, ?> field :
        List.<AbstractField<?, ?>>of(wanted, taxpayers, currency, year)) {
      field.addValueChangeListener(
          change -> {
            if (change.isFromClient()) {
              edited.add(field);
              if (field.equals(taxpayers) && !counted) {
                wanted.setValue(!taxpayers.isEmpty());
              }
              onChange.run();
            }
          });
    }
    add(wanted, fields);
  }

  void follow(Totals totals) {
    Double count = totals.taxpayers();
    counted = count != null;
    Integer stated = totals.year();
    suggest(taxpayers, count == null ? "" : Long.toString(Math.round(count)));
    suggest(currency, Objects.requireNonNullElse(totals.currency(), ""));
    suggest(year, stated == null ? "" : stated.toString());
    if (!edited.contains(wanted)) {
      wanted.setValue(!taxpayers.isEmpty());
    }
    taxpayers.setHelperText(
        count == null
            ? "The table has no counts. How many people or households does it stand for?"
            : "The table counts " + NumberText.count(Math.round(count)) + ".");
    fields.setVisible(wanted.getValue() || !counted);
    taxpayers.showProblem(null);
    year.showProblem(null);
  }

  /** The import as the fields have it; empty while one of them shows a broken rule. */
  Optional<Imported> applyTo(Imported table) {
    if (!wanted.getValue()) {
      return Optional.of(table);
    }
    OptionalDouble people = taxpayers.number();
    OptionalDouble first = year.isEmpty() ? OptionalDouble.empty() : year.number();
    if (people.isEmpty() || (first.isEmpty() && !year.isEmpty())) {
      return Optional.empty();
    }
    Accounts accounts =
        new Accounts(
            StringUtils.left(currency.getValue().strip(), Accounts.MAX_CURRENCY_LENGTH),
            people.getAsDouble(),
            first.isPresent() ? (Integer) (int) first.getAsDouble() : null,
            0);
    return Optional.of(TableAccounts.added(table, accounts));
  }

  private void suggest(TextField field, String text) {
    if (!edited.contains(field)) {
      field.setValue(text);
    }
  }
}
