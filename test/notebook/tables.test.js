import { barTicks } from '../../widgets/calculator/chart/bars.ts';
import { readFileSync } from 'node:fs';
import { date, number, text, workbook } from '../support/workbook.js';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { joinCells, splitCells } from '../../src/notebook/cells.ts';
import { applyFixes } from '../../src/notebook/diagnose.ts';
import { fileReader } from '../../src/notebook/graph/read-bytes.ts';
import { Notebook, renderBody, show } from '../../src/notebook/index.ts';
import { liveDataHtml } from '../../src/notebook/render/live-data.ts';
import { cell, run } from '../support/notebook.js';

describe('table and chart', () => {
  const valueOf = (source) => run(cell(`it = ${source}`)).notebook.value('it');
  const LISTS = 'year: [2025, 2026], a: [1, 2], b: [3, 4]';

  test('draws bars, stacks and areas', () => {
    const look = (kind) => {
      const { stacked, lines } = valueOf(`chart(${LISTS}, kind: "${kind}")`).chart;
      return [stacked, lines.length, lines[1].bars, lines[1].area];
    };
    assert.deepEqual(look('bar'), [undefined, 2, true, undefined]);
    assert.deepEqual(look('stacked'), [true, 2, true, undefined]);
    assert.deepEqual(look('area'), [undefined, 2, undefined, true]);
    assert.match(run(cell(`chart(${LISTS}, kind: "bars")`)).problems[0], /no kind of chart “bars”. Did you mean “bar”/);
    assert.equal(valueOf('chart(x: [1, 2], kind: [3, 4])').chart.lines[0].name, 'Kind');
    assert.deepEqual(valueOf('chart(fund: ["b", "a"], fee: [1%, 2%], kind: "bar")').chart.periods, ['b', 'a']);
  });

  test('gives every named bar its tick', () => {
    const names = ['Delivery van', 'Desks', 'Oven'];
    assert.deepEqual(barTicks({ x: [1, 2, 3], period: (index) => names[index] }, 0.5), [1, 2, 3]);
  });

  test('uses the headings and words of a calculator, for its result and for its rows', () => {
    const { notebook, problems } = run(
      cell(
        'r = indexDecrease(mode: "linked", amount: $1,000, rates: [9%], cap: 4%)',
        'a = table(r)',
        'b = table(r.rows)',
      ),
    );
    assert.deepEqual(problems, []);
    const { calculation } = notebook.value('r');
    for (const { headings, rows } of [notebook.value('a'), notebook.value('b')]) {
      for (const heading of calculation.headings) assert.ok(headings.includes(heading), heading);
      const words = rows.flat().filter((each) => each?.kind === 'text');
      assert.ok(words.length && words.every(({ value }) => value !== 'cap'));
    }
  });

  test('has the US index without a file', () => assert.equal(valueOf('series("us-cpi-u")').series.name, 'US CPI-U'));
});

describe('data', () => {
  const ASSETS = `## Our assets\n\n| Name | Cost | Life | In service | Salvage |\n|--|--|--|--|--|\n| **Bob's** van | $24,000 | 4 | 2023-01-01 | $4k |\n| Desks | $6,000 | 5 | 2021-01-01 | |\n\n`;
  const USES = cell('input n = 1', 'a = data("#our-assets")', 'total = sum(a.cost) * n');
  const fromFile = (text, more = '') =>
    run(cell(`a = data("a.csv"${more})`), {}, fileReader(typeof text === 'string' ? Buffer.from(text) : text));

  test('reads a Markdown table, whose empty cell a register passes over', () => {
    const { shown, problems } = run(
      ASSETS + USES + cell('first = a[1]', 'charge = depreciation(assets: a).rows[3].depreciation'),
    );
    assert.deepEqual(problems, []);
    assert.equal(
      shown('first'),
      `{name: "Bob's van", cost: $24,000.00, life: 4, inService: 2023-01-01, salvage: $4,000.00}`,
    );
    assert.equal(shown('charge'), '$6,200.00');
  });

  test('computes again after an edit of the table, and only then', () => {
    const { notebook: previous } = run(ASSETS + USES);
    const options = { previous, files: previous.files };
    assert.equal(run(ASSETS.replace('$6,000', '$7,000') + USES, options).shown('total'), '$31,000.00');
    assert.equal(run(`Prose.\n\n${ASSETS}${USES}`, options).notebook.value('total'), previous.value('total'));
  });

  test('travels with a live page', () => {
    const { notebook } = run(`${ASSETS}${USES}\n\n\`\`\`calc\ninput share = 50%\ntotal * share\n\`\`\``);
    const data = JSON.parse(liveDataHtml(notebook).replace(/^<.*?>|<\/script>/g, ''));
    const live = new Notebook(data, { files: data.files });
    live.runSync();
    assert.equal(show(live.value('total'), 'en-US'), '$30,000.00');
  });

  test('names what is wrong with a Markdown table', () => {
    for (const [from, to, message] of [
      ['$6,000', '$6,00,0', /Line 6, column 2: “\$6,00,0” is not money/],
      ['2021-01-01', '2021-02-30', /Line 6, column 4: .* not a date/],
      ['$6,000', '{{ 1 }}', /Line 6, column 2: .* is computed/],
      ['Life', 'cost', /Line 3, column 3: .* second column/],
      ['Our assets', 'Our asset', /no such heading. Did you mean “our-asset”/],
      ['assets\n', 'assets\n## Next\n', /no table under that heading/],
    ])
      assert.match(run(ASSETS.replace(from, to) + USES).problems.join(), message);
  });

  test('keeps the kinds of the cells of a file', () => {
    for (const [text, expected, more] of [
      [
        'Pay,VAT rate,Paid,ID\n"$1,200.50",5%,TRUE,007\n(€3),n/a,false,12',
        '[{pay: $1,200.50, vatRate: 5%, paid: true, id: "007"}, {pay: -€3.00, vatRate: "", paid: false, id: "12"}]',
      ],
      [
        'Title\r\nTag;Preis\r\n01.02.2024;1.200\r\n02.02.2024;3,5',
        '[{tag: 2024-02-01, preis: 1200}, {tag: 2024-02-02, preis: 3.5}]',
      ],
      ['On,Fee\n01/02/2024,5 CHF\n01/13/2024,', '[{on: 2024-01-02, fee: CHF\u00a05.00}, {on: 2024-01-13, fee: ""}]'],
      ['On,N\n01/02/2024,1', '[{on: 2024-02-01, n: 1}]', ', dateOrder: "day-first"'],
      ['Name\nVan 2\nMay 2020 report', '[{name: "Van 2"}, {name: "May 2020 report"}]'],
    ])
      assert.equal(fromFile(text, more).shown('a'), expected);
  });

  test('keeps the kinds that the formats of a workbook give', () => {
    const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
    const row = [date(45292), styled(3, 0.05), styled(4, -1.234), styled(5, 7), styled(6, 8), number(9)];
    const bytes = workbook({ Notes: [[text('Read me')]], Pay: [[...'abcdef'].map(text), row] });
    assert.equal(
      fromFile(bytes, ', pick: "pay"').shown('a'),
      '[{a: 2024-01-01, b: 5%, c: -€1.23, d: $7.00, e: 8, f: 9}]',
    );
    assert.match(fromFile(bytes).problems[0], /several sheets. Use pick: with one of "Notes", "Pay"/);
  });

  test('names what is wrong with a file', () => {
    for (const [text, message] of [
      ['On,N\n01/02/2024,1', /Line 2, column 1: .* dateOrder/],
      ['Name,Cost\nVan,$24,000', /Line 2, column 3: .* needs quotes/],
      ['Name,Cost\na,1\nb,2\nc,lots', /Line 4, column 2: “lots” is not a number/],
      ['Name\tCost\na\t1,200', /decimalMark/],
      ['', /it is empty/],
    ])
      assert.match(fromFile(text).problems.join(), message);
  });
});

describe('a stored table', () => {
  const PLAN = cell('plan = schedule(year: [2025, 2026], pay: $1,000.40 * (year - 2024))');
  const COMMENT = '<!-- calc: table(plan) -->';
  const TABLE = ['| Year | Pay |', '| --: | --: |', '| 2025 | $1,000.40 |', '| 2026 | $2,000.80 |'];
  const page = (...lines) => `${PLAN}\n${lines.join('\n')}`;
  const written = (text) => {
    const fixed = applyFixes(text, run(text).diagnostics);
    assert.deepEqual(run(fixed).problems, []);
    assert.equal(joinCells(splitCells(fixed)).text, fixed);
    return fixed;
  };

  test('is written where it is missing, with the line ends and indents around it', () => {
    assert.equal(written(page(COMMENT)), page(COMMENT, ...TABLE));
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    assert.equal(written(crlf(page(COMMENT, 'Prose.'))), crlf(page(COMMENT, ...TABLE, '', 'Prose.')));
    assert.equal(
      written(page(`> 1. ${COMMENT}`, '')),
      page(`> 1. ${COMMENT}`, ...TABLE.map((row) => `>    ${row}`), ''),
    );
  });

  test('is checked at its own precision, and mended cell by cell', () => {
    const own = (pay) => page(COMMENT, '', 'Year  |  Pay', ':-|-', '2025  |  $1,000 ', `2026  |  **${pay}**`, '');
    assert.deepEqual(run(own('$2,001')).problems, []);
    assert.deepEqual(run(own('$2,000')).problems, [
      '10:10 stale “Pay” in this row is stored as $2,000, but the right value is $2,001',
    ]);
    assert.equal(written(own('$2,000')), own('$2,001'));
  });

  test('gains and loses rows and columns', () => {
    for (const rows of [
      TABLE.slice(0, 2),
      TABLE.slice(0, 3),
      [...TABLE, '| 1 | 2 |'],
      ['| a |', '|-|', '| 1 |'],
      TABLE.with(2, '| 2025 |'),
    ])
      assert.equal(written(page(COMMENT, ...rows, '', 'End')), page(COMMENT, ...TABLE, '', 'End'));
  });

  test('never deletes prose that runs into it', () => {
    const [{ kind, fix }] = run(page(COMMENT, ...TABLE, 'Prose.')).diagnostics;
    assert.deepEqual([kind, fix], ['error', undefined]);
  });

  test('keeps text as text', () => {
    const text = written(`${cell('t = ["a|b *c* <i> {{ 1 }} \\\\", ""]')}\n<!-- calc: table(text: t) -->\n`);
    assert.ok(text.endsWith('| a\\|b \\*c\\* \\<i\\> \\{\\{ 1 }} \\\\ |\n|  |\n'), text);
  });

  test('shows once in a page, as computed', () => {
    const { document, notebook } = run(page(COMMENT, ...TABLE.with(2, '| 2025 | $7 |')));
    const { html } = renderBody(document, notebook);
    assert.equal(html.match(/<table/g).length, 1);
    assert.match(html, /<th scope="row">2025<\/th><td>\$1,000.40<\/td>/);
    assert.doesNotMatch(html, /\$7/);
  });

  test('warns of a comment that looks like one, but checks nothing', () => {
    for (const [line, column] of [
      ['<!-- calc: plan -->', 1],
      ['<!-- calc: plan.pay -->', 1],
      ['<!-- calc: Table (plan) -->', 1],
      ['<!-- calc: table(plan -->', 1],
      [`${COMMENT} and more`, 1],
      [`See <!-- this --> ${COMMENT}`, 19],
    ]) {
      const [warning, ...more] = run(page(line, '', ...TABLE)).problems;
      assert.match(warning, new RegExp(`^5:${column} warning This comment computes and checks nothing`), line);
      assert.deepEqual(more, []);
    }
  });

  test('leaves other comments alone', () => {
    for (const text of [
      page('<!-- calc: check this -->', ...TABLE),
      page('<!-- calc: table of fees (old) -->'),
      page('Write `<!-- calc: plan -->`.'),
      '<!-- calc: plan -->',
      COMMENT,
    ])
      assert.deepEqual(run(text).problems, []);
  });
});

test('the modelling case passes its check', () => {
  const { document, problems } = run(readFileSync(new URL('../cases/modelling.md', import.meta.url), 'utf8'));
  assert.deepEqual(problems, []);
  assert.equal(document.sites.filter(({ stored }) => stored).length, 13);
});
