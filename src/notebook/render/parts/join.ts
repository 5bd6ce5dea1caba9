// Parts as one script that needs no other.
export const BANNER = /^\/\*![^]*?\*\/\n/;

/** These two sequences would change how the HTML parser finds a script's end; in a string or pattern, \x3C is the same. */
const inlinable = (script: string): string => script.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** Each credit once. One that names no package is left out where another says as much. */
function creditsOf(scripts: string[]): string {
  const banners = [...new Set(scripts.map((script) => BANNER.exec(script)?.[0].trim() ?? ''))];
  return banners.filter((banner) => banner.includes(', with ') || banners.length === 1).join(' ');
}

/** `main` runs after them. The loader stays private, so that the scripts of different builds can share a page. */
export function joinParts(scripts: string[], main: string): string {
  const code = scripts.map((script) => inlinable(script.replace(BANNER, '')).trim());
  return [creditsOf(scripts), '(function () {', ...code, main, '})();\n'].join('\n');
}

/** The code that starts these parts, and gives the exports of the last. */
export const startCode = (starts: string[]): string => `wanecalcPart.start(${JSON.stringify(starts)})`;
