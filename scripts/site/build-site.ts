import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { parse as parseYaml } from 'yaml';
import { layout, type Page } from '../../docs-site/theme/layout.js';
import { checkFigures } from './check-figures.js';
import { checkLinks } from './check-links.js';
import { renderMarkdown } from './render-markdown.js';

export interface SiteSources {
  /** The folder of Markdown pages. */
  pagesDir?: string;
  /** The built script that defines the calculators. */
  embedScript?: string;
}

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const FRONT_MATTER = /^---[ \t]*\n(.*?)\n---[ \t]*\n/s;

async function readText(path: string): Promise<string> {
  const text = new TextDecoder('utf-8', { fatal: true }).decode(await readFile(path));
  return text.normalize().replace(/\r\n?/g, '\n');
}

function renderPage(name: string, source: string): { page: Page; problems: string[] } {
  const [frontMatter = '', yaml = ''] = FRONT_MATTER.exec(source) ?? [];
  const { title, description } = (parseYaml(yaml) ?? {}) as Record<string, unknown>;
  if (typeof title !== 'string' || typeof description !== 'string') {
    throw new Error('the front matter needs a title and a description');
  }
  const { body, sections, cells } = renderMarkdown(source.slice(frontMatter.length));
  const file = name.replace(/\.md$/, '.html');
  return {
    // An output is a live region by default, which would make every figure a status message.
    page: { file, title, description, sections, body: body.replaceAll('<output ', '<output role="none" ') },
    problems: checkFigures(source, cells, body).map((problem) => `${name}:${problem}`),
  };
}

async function readAssets(embedScript: string): Promise<Map<string, string>> {
  const theme = (name: string): Promise<string> => readText(join(ROOT, 'docs-site/theme', name));
  const examples = await transform(await theme('examples.ts'), {
    loader: 'ts',
    format: 'iife',
    target: 'es2022',
    minify: true,
  });
  return new Map([
    ['site.css', await theme('site.css')],
    ['icon.svg', await theme('icon.svg')],
    ['examples.js', examples.code],
    ['wanecalc.js', await readFile(embedScript, 'utf8')],
  ]);
}

/** Builds the guide site. With a wrong figure or a broken link, it lists them all and writes nothing. */
export async function buildSite(outDir: string, sources: SiteSources = {}): Promise<void> {
  const { pagesDir = join(ROOT, 'docs-site'), embedScript = join(ROOT, 'dist/wanecalc.js') } = sources;
  const files = await readAssets(embedScript);
  const problems: string[] = [];

  for (const name of (await readdir(pagesDir)).filter((entry) => entry.endsWith('.md')).sort()) {
    try {
      const rendered = renderPage(name, await readText(join(pagesDir, name)));
      files.set(rendered.page.file, layout(rendered.page));
      problems.push(...rendered.problems);
    } catch (error) {
      throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
    }
  }
  problems.push(...checkLinks(files));
  if (problems.length > 0) throw new Error(`The site was not built:\n${problems.join('\n')}`);

  await mkdir(outDir, { recursive: true });
  await Promise.all([...files].map(([name, text]) => writeFile(join(outDir, name), text)));
}
