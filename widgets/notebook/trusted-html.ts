interface HtmlPolicy {
  createHTML(html: string): string;
}

interface Globals {
  trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy };
  [shared: symbol]: HtmlPolicy | undefined;
}

const SHARED = Symbol.for('wanecalc.policy');
const globals = globalThis as Globals;

/** For a script without Lit. The names, and the sharing, are those of own-lit/spare-policy-name.js. */
function createPolicy(): HtmlPolicy | undefined {
  const rules: HtmlPolicy = { createHTML: (html) => html };
  try {
    return globals.trustedTypes?.createPolicy('lit-html', rules);
  } catch {
    return globals.trustedTypes?.createPolicy('wanecalc', rules);
  }
}

/** Our own markup, as a page that enforces Trusted Types wants it. */
export function trustedHtml(html: string): string {
  return (globals[SHARED] ??= createPolicy())?.createHTML(html) ?? html;
}

export function fragmentOf(html: string): DocumentFragment {
  return Object.assign(document.createElement('template'), { innerHTML: trustedHtml(html) }).content;
}
