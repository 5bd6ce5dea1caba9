// Installs the built extension into a real VS Code, and uses it. See test/vscode/.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { findChromium } from './browser.js';
import { findCodeServer } from './code-server.js';

findCodeServer();
const env = { ...process.env, CHROME_PATH: await findChromium() };
const files = readdirSync('test/vscode').flatMap((file) => (file.endsWith('.vscode.js') ? `test/vscode/${file}` : []));
const args = ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=1', ...files];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit', env }).status ?? 1;
