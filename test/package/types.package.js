// Each file in project/ marks its wrong inputs with @ts-expect-error, so types that accept anything fail too.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { bin, projectPath } from './support.js';

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedSideEffectImports: true,
  skipLibCheck: false,
  noEmit: true,
  target: 'es2022',
  lib: ['es2022', 'dom'],
  types: [],
  jsx: 'react-jsx',
};
const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };

/** Writes a tsconfig.json for some files, and gives its path. */
function configure(project, files, options, more) {
  const path = projectPath(project, 'tsconfig.json');
  writeFileSync(path, JSON.stringify({ compilerOptions: { ...STRICT, ...options }, files, ...more }));
  return path;
}

function assertPasses({ status, stdout, stderr }) {
  assert.equal(status, 0, stdout + stderr);
}

const tsc = (...args) => bin('frameworks', 'tsc', '-p', configure(...args));

// In the bare project, nothing but the package's own dependencies can supply a type.
for (const file of ['engine.ts', 'library.ts']) cpSync(projectPath('frameworks', file), projectPath('tarball', file));

for (const [name, options] of Object.entries({ bundler: BUNDLER, nodenext: { module: 'nodenext' } })) {
  test(`every entry compiles under ${name}`, () => assertPasses(tsc('tarball', ['engine.ts', 'library.ts'], options)));
  test(`JSX compiles under ${name}`, () => assertPasses(tsc('frameworks', ['react.tsx', 'wrong.tsx'], options)));
}

test('the engine needs no DOM types', () =>
  assertPasses(tsc('tarball', ['engine.ts'], { module: 'nodenext', lib: ['es2022'] })));

/** A copy of a template with one wrong input. */
function spoil(file, wrong) {
  const text = readFileSync(projectPath('frameworks', file), 'utf8');
  writeFileSync(projectPath('frameworks', wrong), text.replace('mode="projection"', 'mode="sideways"'));
}

test('Vue templates are checked', () => {
  const check = (file) =>
    bin(
      'frameworks',
      'vue-tsc',
      '-p',
      configure('frameworks', [file], BUNDLER, { vueCompilerOptions: { strictTemplates: true } }),
    );
  assertPasses(check('App.vue'));
  spoil('App.vue', 'Wrong.vue');
  assert.match(check('Wrong.vue').stdout, /"sideways"' is not assignable/);
});

test('Svelte templates are checked', () => {
  spoil('App.svelte', 'Wrong.svelte');
  const config = configure('frameworks', undefined, BUNDLER, { include: ['*.svelte'] });
  const { stdout } = bin('frameworks', 'svelte-check', '--tsconfig', config, '--output', 'machine');
  const faults = stdout.split('\n').filter((line) => / (ERROR|WARNING) /.test(line));
  assert.equal(faults.length, 1, stdout);
  assert.match(faults[0], /Wrong\.svelte.*sideways.* is not assignable/);
});
