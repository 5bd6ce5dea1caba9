// A real VS Code, as code-server in Chromium, with the built extension installed.
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { findCodeServer } from '../../scripts/test/code-server.ts';
import { newPage } from '../support/browser.js';
import { folderWith } from '../support/cli.js';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.editor.enablePreview': false,
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'editor.autoClosingBrackets': 'never',
  'editor.minimap.enabled': false,
  'git.enabled': false,
};

export async function eventually(check, what = String(check)) {
  for (let tries = 0; !(await check()); tries++) {
    if (tries > 600) throw new Error(`Never true: ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

async function startServer(home, trusted) {
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_DATA_HOME: join(home, 'share'),
    NODE_OPTIONS: '',
  };
  const base = [findCodeServer(), '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  execFileSync(process.execPath, [...base, '--install-extension', 'dist/wanecalc.vsix'], { env });
  const flags = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
  ];
  const server = spawn(process.execPath, [...base, ...flags, ...(trusted ? ['--disable-workspace-trust'] : [])], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // Its own process group, so that its extension host ends with it.
  after(() => process.kill(-server.pid, 'SIGKILL'));
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => /listening on http:\S+/.test(output), 'code-server is listening');
  return /listening on (http:\S+)/.exec(output)[1];
}

export async function openWorkbench(files, { trusted = true } = {}) {
  const folder = folderWith(files);
  const home = folderWith({ 'data/User/settings.json': JSON.stringify(SETTINGS) });
  const origin = await startServer(home, trusted);
  const page = await newPage({ viewport: { width: 1400, height: 1700 } });
  page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 60_000));
  await page.goto(`${origin}?folder=${encodeURIComponent(folder)}`);
  // Before the extension host is up, a notebook would open as text.
  await eventually(() =>
    readdirSync(join(home, 'data'), { recursive: true }).some((path) => path.endsWith('remoteexthost.log')),
  );

  const row = (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();
  const pick = (text) => row(text).click();
  // The palette lists what applied when it opened, so an editor that was still starting needs it opened again.
  const command = async (title, triesLeft = 10) => {
    await page.locator('.statusbar').click({ position: { x: 600, y: 10 } });
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${title}`);
    try {
      await row(title).waitFor({ timeout: 5000 });
    } catch (error) {
      if (!triesLeft) throw error;
      await page.keyboard.press('Escape');
      return command(title, triesLeft - 1);
    }
    return pick(title);
  };
  return {
    page,
    folder,
    pick,
    command,
    async open(name) {
      await page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();
      await page.locator('.tab.active', { hasText: name }).first().waitFor();
    },
    webview: page.frameLocator('iframe.webview:visible').frameLocator('#active-frame'),
    line: (text) => page.locator('.view-line:visible', { hasText: text }).first(),
    async save() {
      await page.locator('.tab.active.dirty').waitFor();
      await page.keyboard.press('Control+s');
      await page.locator('.tab.active:not(.dirty)').waitFor();
    },
  };
}
