import { build } from 'esbuild';

/** A file of the theme as a classic script, because browsers refuse modules on file:// pages. */
export async function bundleScript(name: string, constants: Record<string, unknown> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`docs-site/theme/${name}`],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    define: Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)])),
  });
  return outputFiles[0]?.text ?? '';
}
