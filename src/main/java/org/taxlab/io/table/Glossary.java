package org.taxlab.io.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Brings the words of headers down to one English word for each meaning, so that the rules about
 * them are written once. It knows English, German, French, Spanish, Italian and Dutch.
 */
final class Glossary {
  /** Applied in order, to words in lower case with no accents. */
  private static final String ENTRIES =
      """
      (tax|total|mean|avg|average|population|pop)(rates?|paid|incomes?|shares?) = $1 $2
      tax (returns|units|payers|filers) = $1
      (per|a|par|pro|im) (year|annum|an|jahr)|annual|yearly|(tax|filing|fiscal) year(?= \\d) =
      (class|group) size = number
      \\w*steuersatz|steuer(belastung|quote)|aliquota|taux|tipo (medio|efectivo)|tau|τ = tax rate
      zu versteuernde\\w*|imposables?|imponibile|steuerbelastete\\w*|taxpaying = taxable
      steuerpflichtige\\w*|(steuer)?fae?lle|contribuenti|contribuables|contribuyentes = people
      declarantes|declaraciones|foyers( fiscaux)?|(privat)?haushalte|menages|hogares|famiglie = people
      huishoudens|personen|personnes|personas|households|returns|persons|taxpayers|filers = people
      units|individuals|families|cases|adults|employees|earners = people
      recipients|claimants|beneficiaries|empfanger = people with
      \\w*steuern?|steuer(betrag|schuld|aufkommen)|impots?|impuestos?|impost[ae]|irpef = tax
      \\w*belasting|skatt|taxes = tax
      (\\w+?)s?(einkommen|einkunfte|inkomen) = $1 income
      einkommens(\\w+) = income $1
      einkommen|einkue?nfte|revenus?|ingresos?|rentas?|reddit[oi]|inkomen|inkomst|incomes|inc = income
      agi = gross income
      earnings|salary|salaries|wages|salaires?|salarios?|\\w*verdienst|gehalt = wage
      brutto|bruts?|lordo|brutos?|pretax = gross
      netto|nets|netos?|verfugbar\\w*|disponibles?|besteedbaar|disposable = net
      pre|vor|avant|antes = before
      post|nach|apres|despues|net of = after
      (before|after)( \\w+){0,3}? tax = $1
      gesamtbetrag|insgesamt|gesamt|summe|zusammen|somm[ae]|summ?a|total[est]|totaal|ensemble = total
      sum|aggregate|overall|complessivo = total
      alle|tous|toutes|todos|tutti|everyone|both = all
      betra?ge?|ammontare|montants?|importes?|amounts = amount
      durchschnitt\\w*|mittelwert|moyen(ne)?s?|medi[oa]|promedio|gemiddeld\\w*|averages?|avg|means = mean
      medians|mediane?[ao]? = median
      je|pro|par|por = per
      anzahl|zahl|nombre|numero|aantal|antal|numbers|counts?|frequen(cy|za)|no of|no$|nr|num = number
      anteil|shares|fraction|proportion|weight|pop|population = share
      percentage|pct|per cent|prozent|pourcentage|porcentaje|percentuale = percent
      rates = rate
      thousands|000s|1000s|tsd|ths|tausend|milliers|migliaia|miles de|duizend|[tk]eur|tkr|tys = thousand
      millions|millionen|millones|milioni|miljoen|mio|mill|mln|mn|meur|mn?kr|msek = million
      billions|milliard(s|en)?|miliardi|miljard|mrd|mld|bn = billion
      lakhs = lakh
      crores = crore
      dollars?|euros?|eur|usd|gbp|chf|pounds = currency
      von|vanaf|desde = from
      bis|unter|hasta|below = under
      untergrenze|floor|min|minimum|inferieure = lower
      obergrenze|ceiling|max|maximum|superieure = upper
      jahr|annee|anno|ano|jaar|time|period|zeit|date = year
      (gro(ss|ß)en)?klassen?|gruppen?|tranches?|tramos?|fasci[ae]|classe?s?|groups?|brackets? = class
      bands?|ranges?|category|quantiles? = class
      quintil\\w*|fifths = quintile
      de[cz]il\\w*|tenths = decile
      quartil\\w* = quartile
      percentiles|perzentil\\w*|centiles? = percentile
      darunter|davon|dont|di cui|waarvan = of which
      accumulated|cumulated|kumuliert\\w*|cumulee?s?|acumulado = cumulative
      wert|valeur|valore?|obs value|values = value
      einheit|unite|unidad = unit
      """;

  private static final List<Map.Entry<Pattern, String>> RULES =
      ENTRIES
          .lines()
          .map(line -> line.split(" =(?= |$)", -1))
          .map(rule -> Map.entry(Pattern.compile("\\b(?:" + rule[0] + ")\\b"), rule[1].strip()))
          .toList();

  private Glossary() {}

  static String translate(String words) {
    String text = words;
    for (Map.Entry<Pattern, String> rule : RULES) {
      text = rule.getKey().matcher(text).replaceAll(rule.getValue());
    }
    return text.replaceAll(" +", " ").strip();
  }
}
