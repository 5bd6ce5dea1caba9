const ADDRESS = /<[a-z][^<>]*?\s(?:href|src|data-example)="([^"]*)"/g;
const EXTERNAL = /^(https?|mailto):/;

/**
 * Gives one problem for each address in the site that leads nowhere. An address that starts with
 * `/` is among them, because it would break under a base path.
 */
export function checkLinks(files: Map<string, string>): string[] {
  const problems: string[] = [];
  for (const [name, html] of files) {
    if (!name.endsWith('.html')) continue;
    for (const [, address = ''] of html.matchAll(ADDRESS)) {
      if (EXTERNAL.test(address)) continue;
      const [path = '', fragment] = address.split('#');
      const target = files.get(path.replace(/^\.\//, '') || name);
      const broken = `${name.replace(/\.html$/, '.md')}: broken link to ${address}`;
      if (path.startsWith('/')) problems.push(`${broken}: use a relative address`);
      else if (target === undefined) problems.push(`${broken}: no such file`);
      else if (fragment && !target.includes(` id="${fragment}"`)) {
        problems.push(`${broken}: no such anchor`);
      }
    }
  }
  return problems;
}
