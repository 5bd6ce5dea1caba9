export function kebabCase(name: string): string {
  return name.replace(/[A-Z]|\d+/g, (start) => `-${start.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
}

/** Short enough to quote in a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** Lower case without accents, for comparing words. */
export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Only its letters and digits, folded: `Straight-line` and `straight line` have one key. */
export const wordKey = (text: string): string => fold(text).replace(/[^\p{L}\d]/gu, '');
