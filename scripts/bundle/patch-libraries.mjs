/** @type {[file: RegExp, find: string | RegExp, put: string][]} */
const PATCHES = [
  // uPlot hands the browser's language to Intl on import, and `C` or `en-US@posix` would throw. Our axes never use it.
  [/uPlot\.esm\.js$/, "new Intl.NumberFormat(domEnv ? nav.language : 'en-US')", '{ format: String }'],
];

/**
 * Edits bundled libraries. A patch that no longer fits fails the build, so that an upgrade cannot drop one unseen.
 * @returns {import('rollup').Plugin}
 */
export function patchLibraries() {
  return {
    name: 'patch-libraries',
    transform(code, id) {
      const patches = PATCHES.filter(([file]) => file.test(id));
      for (const [, find, put] of patches) {
        const patched = code.replace(find, put);
        if (patched === code) this.error(`The patch for ${find} no longer applies.`);
        code = patched;
      }
      return patches.length ? { code, map: null } : null;
    },
  };
}
