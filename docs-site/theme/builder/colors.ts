export const COLORS = {
  accent: 'Accent',
  background: 'Background',
  text: 'Text',
  muted: 'Help text',
  error: 'Error text',
};

export type ColorName = keyof typeof COLORS;
export type Scheme = 'light' | 'dark';
/** Every color is `#rrggbb`. */
export type Palettes = Record<Scheme, Record<ColorName, string>>;

export const COLOR_NAMES = Object.keys(COLORS) as ColorName[];

/** WCAG 2.2 AA, for ordinary text. */
const LEAST_CONTRAST = 4.5;

export const schemesOf = (theme: string): Scheme[] =>
  theme === 'light' || theme === 'dark' ? [theme] : ['light', 'dark'];

function luminance(color: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const value = parseInt(color.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function contrast(first: string, second: string): number {
  const both = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(...both) / Math.min(...both);
}

export function contrastWarnings(palettes: Palettes, theme: string): string[] {
  return schemesOf(theme).flatMap((scheme) =>
    COLOR_NAMES.filter((name) => name !== 'background').flatMap((name) => {
      const ratio = contrast(palettes[scheme][name], palettes[scheme].background);
      // Rounded down, so that a miss never reads as 4.5.
      const shown = (Math.floor(ratio * 10) / 10).toFixed(1);
      return ratio < LEAST_CONTRAST
        ? `${COLORS[name]} is hard to read on the ${scheme} background: its contrast is ${shown}, and it needs ${LEAST_CONTRAST}.`
        : [];
    }),
  );
}

/** The CSS value of each color that differs from the calculator's own. */
export function changedColors(palettes: Palettes, own: Palettes, theme: string): Record<string, string> {
  const schemes = schemesOf(theme);
  const changed = COLOR_NAMES.filter((name) => schemes.some((scheme) => palettes[scheme][name] !== own[scheme][name]));
  return Object.fromEntries(
    changed.map((name) => {
      const values = schemes.map((scheme) => palettes[scheme][name]).join();
      return [name, schemes.length > 1 ? `light-dark(${values})` : values];
    }),
  );
}
