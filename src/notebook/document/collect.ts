import type { Token } from 'markdown-it';
import { itemAt } from '../../core/item-at.js';
import { tablesUnderHeadings } from '../data/from-heading.js';
import type { Span } from '../fault.js';
import { statements } from '../language/statements.js';
import { MAX_SITES, count } from '../limits.js';
import type { Settings, Site } from '../program.js';
import type { NotebookDocument, Place } from './document.js';
import { type Problem, readSettings } from './front-matter.js';
import { Lines } from './lines.js';
import { type Locator, blockLocator, rowLocators } from './locator.js';
import { tableAt } from './markdown-table.js';
import { type Mark, type MarkFilter, marksInHtml } from './marks.js';
import { fenceProblem, idleComments, optionsOf } from './slips.js';
import { storedTable, tableExpression } from './stored-table.js';
import { MARK_TOKEN, type Unescape, isCell, markOf, marksAmong, undoEntities } from './tokens.js';

class TooMany {}

class Collector {
  constructor(
    readonly document: NotebookDocument,
    readonly entities: Unescape,
    readonly isOurs?: MarkFilter,
  ) {}

  /** The spans are within the token's content. The site's line is filled in here. */
  #add(
    token: Token,
    whole: Span & Pick<Place, 'detached' | 'table'>,
    locate: Locator,
    source: Span,
    stored: Span | undefined,
    site: Site,
  ): void {
    const { sites, places, slots, lines, problems } = this.document;
    const [from, to] = [locate(whole.from), locate(whole.to)];
    if (sites.length >= MAX_SITES) {
      problems.push({ from, to, message: `A notebook may have at most ${count(MAX_SITES)} calculations.` });
      throw new TooMany();
    }
    if (!slots.has(token)) slots.set(token, []);
    slots.get(token)?.push({ site: sites.length, from: whole.from, to: whole.to });
    site.line = lines.position(from).line;
    sites.push(site);
    const at: Locator = (offset) => locate(Math.min(source.to, source.from + offset));
    places.push({
      from,
      to,
      at,
      detached: whole.detached,
      table: whole.table,
      stored: stored && { from: locate(stored.from), to: locate(stored.to) },
    });
  }

  cell(token: Token): void {
    const { content, info, map } = token;
    const { lines, slots } = this.document;
    const [first = 0] = map ?? [];
    const locate = blockLocator(content, first + 1, lines);
    slots.set(token, []);
    const hidden = optionsOf(info).includes('hide');
    for (const statement of statements(content)) {
      const { name, input, parameters, expression, comment } = statement;
      const source = content.slice(expression.from, expression.to);
      const stored = statement.stored && content.slice(statement.stored.from, statement.stored.to);
      this.#add(token, statement, locate, expression, statement.stored, {
        kind: 'line',
        line: 0,
        source,
        name,
        input,
        parameters,
        comment,
        hidden,
        stored,
      });
    }
  }

  mark(token: Token, mark: Mark, content: string, locate: Locator, inSentence: boolean): void {
    const text = ({ from, to }: Span): string => content.slice(from, to);
    if (mark.kind === 'broken')
      this.document.problems.push({ from: locate(mark.from), to: locate(mark.to), message: mark.message });
    else if (mark.kind === 'element') {
      const attributes = mark.attributes.map((attribute) => ({ ...attribute, value: this.entities(attribute.value) }));
      const name = attributes.find((attribute) => attribute.name === 'name')?.value || undefined;
      const site = {
        kind: mark.kind,
        line: 0,
        source: text(mark.opening),
        tag: mark.tag,
        attributes,
        name,
        inSentence,
      };
      this.#add(token, mark, locate, mark.opening, undefined, site);
    } else {
      const stored = mark.kind === 'output' ? mark.stored : undefined;
      const site = {
        kind: mark.kind,
        line: 0,
        source: this.entities(text(mark.expression)),
        stored: stored && this.entities(text(stored)),
      };
      this.#add(token, mark, locate, mark.expression, stored, site);
    }
  }

  /** Takes the block of HTML at `index` if it asks for a stored table. */
  table(tokens: Token[], index: number, locate: Locator): boolean {
    const token = itemAt(tokens, index);
    const { content } = token;
    const expression = tableExpression(content);
    if (!expression) return false;
    const whole = { from: content.indexOf('<'), to: content.trimEnd().length };
    if (this.isOurs?.({ ...whole, kind: 'output', expression, stored: whole }, content) === false) return false;
    const below = tableAt(tokens, index + 1);
    for (const each of below) this.document.replaced.add(each);
    const table = storedTable(token, below, this.document.lines);
    const source = content.slice(expression.from, expression.to);
    this.#add(token, { ...whole, table }, locate, expression, undefined, {
      kind: 'table',
      line: 0,
      source,
      stored: '',
    });
    return true;
  }

  #comments(html: string, locate: Locator): void {
    const { ordinary, settings, warnings } = this.document;
    if (!ordinary) for (const warning of idleComments(html, locate, settings.currency)) warnings.push(warning);
  }

  inline({ children, content }: Token, locator: () => Locator, alone: boolean): void {
    let locate: Locator | undefined;
    const standing =
      alone && children?.every((child) => child.type === 'softbreak' || markOf(child)?.kind === 'element');
    for (const [child, mark] of marksAmong(children ?? []))
      this.mark(child, mark, content, (locate ??= locator()), !standing);
    let end = 0;
    for (const { type, content: html } of children ?? []) {
      if (type !== 'html_inline' || !html.startsWith('<!--')) continue;
      const [start, inFile] = [content.indexOf(html, end), (locate ??= locator())];
      end = start + html.length;
      this.#comments(html, (offset) => inFile(start + offset));
    }
    // An image's description is parsed on its own, and is only ever text.
    for (const child of children ?? [])
      for (const inner of child.children ?? []) if (inner.type === MARK_TOKEN) inner.type = 'text';
  }

  all(tokens: Token[]): void {
    const { lines } = this.document;
    let line = 0;
    let cellOfRow: ReturnType<typeof rowLocators> | undefined;
    for (const [index, token] of tokens.entries()) {
      if (this.document.replaced.has(token)) continue;
      const { type, content } = token;
      const first = (line = token.map?.[0] ?? line);
      const inBlock = (): Locator => blockLocator(content, first, lines);
      if (type === 'tr_open' || type === 'tr_close')
        cellOfRow = type === 'tr_open' ? rowLocators(line, lines) : undefined;
      else if (type === 'fence') {
        const problem = fenceProblem(token, lines);
        if (problem) this.document.problems.push(problem);
        if (isCell(token.info)) this.cell(token);
      } else if (type === 'inline') {
        const inCell = cellOfRow?.(content);
        this.inline(token, inCell ? () => inCell : inBlock, tokens[index - 1]?.type === 'paragraph_open');
      } else if (type === 'html_block') {
        const locate = inBlock();
        if (this.table(tokens, index, locate)) continue;
        this.#comments(content, locate);
        for (const mark of marksInHtml(content, this.isOurs)) this.mark(token, mark, content, locate, false);
      }
    }
  }
}

/** Finds every site in the tokens that markdown-it made of `text`. `ordinaryFilter` is given for an ordinary page. */
export function collect(
  text: string,
  tokens: Token[],
  unescape: Unescape,
  defaults: Partial<Settings> = {},
  ordinaryFilter?: MarkFilter,
): NotebookDocument {
  const problems: Problem[] = [];
  const settings = readSettings(text, defaults, problems);
  const ordinary = Boolean(ordinaryFilter || settings.off);
  const document: NotebookDocument = {
    text,
    lines: new Lines(text),
    settings,
    sites: [],
    places: [],
    problems: ordinary ? [] : problems,
    warnings: [],
    ordinary,
    tokens,
    slots: new Map(),
    replaced: new Set(),
    tableUnder: tablesUnderHeadings(tokens, settings),
  };
  if (settings.off) return document;
  try {
    new Collector(document, (source) => undoEntities(source, unescape), ordinaryFilter).all(tokens);
  } catch (thrown) {
    if (!(thrown instanceof TooMany)) throw thrown;
    Object.assign(document, { sites: [], places: [], slots: new Map(), replaced: new Set() });
  }
  return document;
}
