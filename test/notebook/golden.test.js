// Each golden/NAME.md must render as golden/NAME.html. To accept a change, run with UPDATE_GOLDEN=1 and read the diff.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { renderBody } from '../../src/notebook/index.ts';
import { run } from '../support/notebook.js';

const FOLDER = 'test/notebook/golden';

for (const name of readdirSync(FOLDER).filter((file) => file.endsWith('.md'))) {
  test(name, () => {
    const { document, notebook, problems } = run(readFileSync(`${FOLDER}/${name}`, 'utf8'));
    const actual = `${renderBody(document, notebook).html}<!--\n${problems.join('\n')}\n-->\n`;
    const golden = `${FOLDER}/${name.replace(/md$/, 'html')}`;
    if (process.env.UPDATE_GOLDEN && !process.env.CI) writeFileSync(golden, actual);
    assert.equal(actual, readFileSync(golden, 'utf8'));
  });
}
