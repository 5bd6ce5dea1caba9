// What a register's headings and choices may be called.
import { fold, wordKey } from '../../../../core/text.js';
import type { InputSpecs } from '../../../../engine/model.js';
import type { Messages } from '../../../../locale/wording.js';
import * as inputs from '../../inputs.js';
import de from '../../words/de.json' with { type: 'json' };
import { macrsWords } from '../../words/en-macrs.js';
import { registerWords } from '../../words/en-register.js';
import { depreciationWords } from '../../words/en.js';
import es from '../../words/es.json' with { type: 'json' };
import fr from '../../words/fr.json' with { type: 'json' };

/** What a column can hold. */
export const FIELDS: InputSpecs = {
  name: { kind: 'text' },
  group: { kind: 'text' },
  currency: { kind: 'text' },
  method: { kind: 'choice' },
  cost: inputs.cost,
  salvage: inputs.salvage,
  rules: inputs.rules,
  ...inputs.lifeOrRate,
  ...inputs.decliningInputs,
  ...inputs.reducingInputs,
  ...inputs.unitsInputs,
  ...inputs.macrsInputs,
  ...inputs.timing,
  ...inputs.history,
};

/** Beyond names and labels. Of two columns for one field, the one that is named earlier here is used. */
const HEADINGS: Record<string, string> = {
  name: `asset name, asset description, description, item, item name, item description, assets, fixed asset, equipment,
    bezeichnung, anlagegut, wirtschaftsgut, anlage, beschreibung, nombre, activo, descripción, elemento, bien, nom,
    désignation, libellé, immobilisation, actif, asset id, asset no, asset number, id, inventarnummer`,
  group: `asset group, category, asset category, class, asset class, asset type, type, gruppe, anlagengruppe, kategorie,
    anlagenklasse, grupo, categoría, groupe, catégorie, famille`,
  cost: `original cost, acquisition cost, purchase cost, asset cost, historical cost, initial cost, cost price,
    purchase price, cost basis, basis, price, amount, ahk, anschaffungswert, kaufpreis, kosten, costo,
    coste de adquisición, costo de adquisición, valor de adquisición, precio de compra, coût, valeur d’origine,
    valeur d’acquisition, valeur brute, prix d’achat`,
  salvage: 'residual value, residual, scrap value, scrap, schrottwert, valor de rescate',
  life: `useful life, useful life years, life years, estimated life, estimated useful life, asset life, economic life,
    recovery period, nutzungsdauer, nd, vida útil, vida, durée, durée de vie, durée d’utilisation, durée d’amortissement`,
  lifeMonths: 'useful life months, useful life in months, months, nutzungsmonate',
  method: `depreciation method, depn method, dep method, abschreibungsmethode, abschreibungsart, afa-art, afa-methode,
    método de depreciación, método de amortización, mode d’amortissement, méthode d’amortissement`,
  rate: 'depreciation rate, annual rate, depn rate, afa-satz, abschreibungssatz, satz, tasa, taux, taux d’amortissement',
  inService: `date in service, placed in service, date placed in service, start date, purchase date, date of purchase,
    date purchased, purchased, acquisition date, date of acquisition, date acquired, acquired, anschaffungsdatum,
    kaufdatum, zugangsdatum, fecha de alta, fecha de compra, fecha de adquisición, date de mise en service,
    date d’acquisition, date d’achat, date, datum, fecha`,
  disposed: `date of disposal, date disposed, disposed on, sale date, date of sale, date sold, sold on, sold,
    verkaufsdatum, fecha de venta, date de sortie, date de vente`,
  proceeds: 'sale proceeds, disposal proceeds, sale price, selling price, erlös, verkaufspreis, prix de vente',
  currency: 'währung, moneda, devise',
};

const METHODS: Record<string, string> = {
  'straight-line': 'sl, sln, slm, línea recta',
  'declining-balance': 'ddb, double declining, double declining balance, degressiv',
  'reducing-balance': 'rb, wdv, written-down value, diminishing balance',
  'sum-of-years': 'syd, sum of years digits',
};

const BOOLEANS = { true: 'y, 1, ja, wahr, sí, verdadero, oui, vrai', false: 'n, 0, nein, falsch, falso, non, faux' };

export const MONTHS = /\b(months?|mths?|mos?|monaten?|meses|mois)\b/;
export const YEARS = /\b(years?|yrs?|y|jahren?|jahr|anos?|ans?|annees?)\b/;
const TRAILING_UNIT =
  /[\s,](?:(?:in|en) )?(?:years|yrs|months|jahren?|monaten?|anos|meses|ans|annees|mois|eur|usd|gbp|chf|cad|aud|nzd|inr)$/;

const withoutBrackets = (text: string): string => text.replace(/\([^)]*\)|\[[^\]]*\]/g, '').trim();

export interface Heading {
  field: string;
  /** The lowest is the best name for its field. */
  rank: number;
}

export class Vocabulary {
  readonly #headings = new Map<string, Heading>();
  readonly #choices = new Map<string, string>();

  /** `messages` are further catalogues, whose keys may start with the calculator's name. */
  constructor(messages: readonly Messages[] = []) {
    const words = [depreciationWords, macrsWords, registerWords, de, es, fr, ...messages].flatMap((catalogue) =>
      Object.entries(catalogue),
    );
    for (const field of Object.keys(FIELDS)) this.#addHeading(field, field, 0);
    for (const [key, text] of words) {
      const [kind = '', name = '', more] = key.replace(/^depreciation\./, '').split('.');
      if (more) continue;
      if (kind === 'label' && Object.hasOwn(FIELDS, name)) this.#addHeading(name, text, 1);
      else if (FIELDS[kind]?.kind === 'choice') this.#addChoice(kind, name, [name, text, withoutBrackets(text)]);
    }
    for (const [field, names] of Object.entries(HEADINGS))
      names.split(',').forEach((name, index) => this.#addHeading(field, name, index + 2));
    for (const [method, names] of Object.entries(METHODS)) this.#addChoice('method', method, names.split(','));
    for (const [value, names] of Object.entries(BOOLEANS))
      this.#addChoice('switchToStraightLine', value, names.split(','));
  }

  #addHeading(field: string, text: string, rank: number): void {
    if (!this.#headings.has(wordKey(text))) this.#headings.set(wordKey(text), { field, rank });
  }

  #addChoice(field: string, choice: string, texts: string[]): void {
    for (const key of texts.map((text) => `${field}.${wordKey(text)}`))
      if (!this.#choices.has(key)) this.#choices.set(key, choice);
  }

  heading(text: string): Heading | undefined {
    const folded = fold(text);
    const bare = withoutBrackets(folded).replace(TRAILING_UNIT, '');
    const found = this.#headings.get(wordKey(folded)) ?? this.#headings.get(wordKey(bare));
    if (found?.field === 'life' && MONTHS.test(folded)) return { ...found, field: 'lifeMonths' };
    // A share of the cost is not an amount.
    return found && FIELDS[found.field]?.kind === 'money' && text.includes('%') ? undefined : found;
  }

  choice(field: string, text: string): string | undefined {
    return this.#choices.get(`${field}.${wordKey(text)}`);
  }
}
