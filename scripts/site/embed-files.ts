import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { BuildFacts } from '../../docs-site/theme/builder/choices.js';
import { COLOR_NAMES, type Palettes } from '../../docs-site/theme/builder/colors.js';
import { themeStyles } from '../../widgets/calculator/styles/theme.js';
import { NOTICES } from '../build/licences/notices.js';
import { bundleScript } from './bundle-script.js';

const built = (path: string): string => readFileSync(`dist/${path}`, 'utf8');
const integrityOf = (script: string): string => `sha384-${createHash('sha384').update(script).digest('base64')}`;

/** The calculator's own colors, from its style sheet. */
function ownPalettes(): Palettes {
  const palette = (position: number): Palettes['light'] =>
    Object.fromEntries(
      COLOR_NAMES.map((name) => {
        const color = new RegExp(`--calc-${name}, light-dark\\((#\\w+), (#\\w+)`).exec(themeStyles.cssText)?.[position];
        if (!color) throw new Error(`The calculator's styles give no light and dark color for --calc-${name}.`);
        return [name, color.length === 4 ? color.replace(/\w/g, '$&$&') : color];
      }),
    ) as Palettes['light'];
  return { light: palette(1), dark: palette(2) };
}

/** Its policy allows its script and forbids every request, but pins no hash: a host may minify the script. */
const FRAME_PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Calculator · wanecalc</title>
<meta name="description" content="A wanecalc calculator for an iframe, set up by this page's address.">
<script src="frame.js" defer></script>
</head>
<body>
<noscript><main><h1>Calculator</h1><p>This calculator needs JavaScript.</p></main></noscript>
</body>
</html>
`;

/** dist/widgets/ as a folder to upload. Its date is fixed, so that the same build gives the same bytes. */
function modulesZip(): Uint8Array {
  const paths = readdirSync('dist/widgets', { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.js'),
  );
  const files = paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(`dist/widgets/${path}`)]);
  const wanecalc = { ...Object.fromEntries(files), [NOTICES]: readFileSync(`dist/${NOTICES}`) };
  return zipSync({ wanecalc }, { mtime: new Date(2000, 0, 1) });
}

/** The embed builder, and every file that it offers. */
export async function embedFiles(): Promise<[string, string | Uint8Array][]> {
  const script = built('wanecalc.js');
  const locales = readdirSync('dist/locales').map((file) => [file, built(`locales/${file}`)] as const);
  const languages = locales.filter(([file]) => file.endsWith('.js'));
  const facts: BuildFacts = {
    integrity: integrityOf(script),
    languages: Object.fromEntries(languages.map(([file, words]) => [file.replace('.js', ''), integrityOf(words)])),
    palettes: ownPalettes(),
  };
  const inFrame = [built('wanecalc-series.js'), script, ...languages.map(([, words]) => words)];
  return [
    ['wanecalc.js', script],
    ...locales.map(([file, content]): [string, string] => [`locales/${file}`, content]),
    ['wanecalc-modules.zip', modulesZip()],
    ['embed-builder.js', await bundleScript('builder/page.ts', { BUILD_FACTS: facts })],
    ['embed-builder.css', readFileSync('docs-site/theme/builder/builder.css', 'utf8')],
    ['frame.html', FRAME_PAGE],
    ['frame.js', [...inFrame, await bundleScript('builder/frame.ts')].join('\n;')],
    ['frame-height.js', await bundleScript('builder/frame-height.ts')],
  ];
}
