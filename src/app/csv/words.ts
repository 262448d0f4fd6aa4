// The words that tell a title from a name, a unit from a faulty cell, and a total from data, where the layout can't.

/** Any of the patterns in `list`, which spaces part, between `before` and `after`. */
function anyOf(list: string, before = '^', after = '$'): RegExp {
  return new RegExp(`${before}(?:${list.trim().split(/\s+/).join('|')})${after}`, 'iu');
}

export const TITLE = anyOf(`
  title report export results? data(?:set)? measurements? readings samples benchmarks? experiment survey summary log
  test sheet\\d* table\\d* latencies timings uniforms points operator instrument titel \\p{L}*bericht messung(?:en)? messwerte
  (?:mess)?daten ergebnisse auswertung tabelle\\d* titre rapport mesures données résultats informe datos resultados
  relatório dati risultati отч[её]т данные`);

/** What people measure, as the last word of a name. */
export const MEASURE = anyOf(
  `latency time duration delay elapsed value amount cost price size length height width weight mass temp(?:erature)?
  pressure speed rate score age count voltage current conc(?:entration)? signal uniform prob(?:ability)? latenz \\p{L}*(?:zeit|dauer|wert) betrag
  preis kosten gewicht größe länge höhe temperatur latence durée temps valeur prix poids latencia tiempo tempo valore?
  precio peso время значение`,
  '(?:^|[ _])',
);

/** What people write where they have no number. */
export const EXCUSE = anyOf(
  `time[ds]?.?out err(?:or)? fail(?:ed|ure)? slow fast bad ok no oops missing unknown invalid pending skipped tb[acd]
  not?\\s.* out.of.* n[./]?[ad]\\W? bdl lo[dq] overflow xx+ fehler fehlt erreur`,
);

const SPELLED_UNIT = anyOf(
  `sec(?:ond)?e? [mun]sec milli micro nano sekunde segundo min(?:ut[eo])? hour stunde heure day tag jour week month year
  jahr met(?:er|re) gramm? lit(?:er|re) byte bit inche? foot feet mile pound ton(?:ne)? degree grad celsius fahrenheit
  kelvin volt ampere watt pascal newton joule hertz dollar euro per.?cent prozent count unit number float double
  (?:int|float)\\d\\d int(?:eger)? numeric avg hr yr pp[mbt] [rb]pm [mk]ph [rqfb]ps lb pc psi atm torr ntu a\\.u\\. deg(?:rees)?.?[cfk]? rad
  [mkµμun]?(?:bar|mol|cal|ohm) mmhg usd eur gbp jpy chf cny inr cad aud`,
  '^(?:mill?i|mi[ck]ro|nano|centi|kilo|mega|giga)?',
  '[sn]?$',
);
/** A symbol of one or two letters, or one such as kWh, GiB, cm-1, °C, % or €. */
const UNIT_SYMBOL = /^(?:\p{L}{1,2}(?:-?\d)?|[kmMG][A-Z][a-z]|[KMGT]iB|[KMG]bps|[°%‰\p{Sc}].{0,2})$/u;
/** Such as `(anything)`, `in USD`, `kg/m3`, `1/s` or `10^3/uL`. */
const UNIT_PHRASE = /^[([].*[)\]]$|^in |^\p{L}.*[/²³^]|^1(?:0\^\d+)?\/\p{L}/u;

/** Such as `(19)`, `$5` or `(12 ms)`, but not `[1/min]` or `(1000 EUR)`. */
const AMOUNT = /^\P{L}*\d\P{L}*$|^[([](?!1\/|10\^|1000 )\d/u;

export function looksLikeUnit(text: string): boolean {
  return (
    !EXCUSE.test(text) && !AMOUNT.test(text) && [UNIT_PHRASE, UNIT_SYMBOL, SPELLED_UNIT].some((unit) => unit.test(text))
  );
}

/** What a row of units has below the name of a column of labels. */
export const NO_UNIT = anyOf('[-–—]? \\[-?\\] units? einheit(?:en)? unités? unidad(?:es)?');

const AFTER_LABEL = '(?:[ (].*|:)?$';
/** "Total", "Grand total:" and "Total (ms)", but not "/cart/total". */
const SUM = anyOf(
  `(?:sub-?|sous-)?tota(?:ls?|le|al|ux|lt) (?:zwischen|end)?summ[ae] sum somm?[ae] suma gesamt\\p{L}* insgesamt
  ergebnis razem celkem összesen yhteensä toplam σύνολο итого? всего 合計 合计 总计 總計 総計 小計 小计 합계 σ overall`,
  '^all$|^(?:[\\p{L}\\d]+ )?',
  AFTER_LABEL,
);
/** "Mean latency", but not "above average" or "Social media". */
const MEAN = anyOf(
  'average avg mean median mittelwert durchschnitt moyenne m[eé]dia promedio gemiddelde keskiarvo średnia среднее 平均',
  '^(?:grand |weighted )?',
  AFTER_LABEL,
);

export function isTotalLabel(text: string): boolean {
  return SUM.test(text) || MEAN.test(text);
}

/** What a spreadsheet lists beside a total, and what may as well label a row of data. */
export const STATISTIC = anyOf(
  'min(?:imum)? max(?:imum)? count anzahl sd st(?:an)?d(?:ard)?\\W*(?:dev(?:iation)?)? variance range p\\d\\d',
  '^',
  '[.:]?$',
);
