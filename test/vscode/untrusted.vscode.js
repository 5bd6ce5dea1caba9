import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openWorkbench } from './workbench.js';

const HOUSE = `${readFileSync('test/notebook/golden/format-1.md', 'utf8')}\n{{ series("../outside.csv") }}\n`;
const { page, open, webview } = await openWorkbench({ 'house.calc.md': HOUSE }, { trusted: false });

test('in an untrusted workspace a notebook is computed, and reads nothing outside its folder', async (t) => {
  if (process.env.SCREENSHOTS) t.after(() => page.screenshot({ path: join(process.env.SCREENSHOTS, 'untrusted.png') }));
  await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await open('house.calc.md');
  await webview.locator('.wc-output').getByText('$16,736.57').waitFor();
  await webview.getByLabel('Years', { exact: true }).fill('1');
  await webview.getByText('Prices rise by 3.5%').waitFor();
  await webview.getByText('outside the notebook’s folder').waitFor({ state: 'attached' });
});
