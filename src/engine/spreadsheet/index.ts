import { call } from './call.js';
import { db } from './db.js';
import { ddb } from './ddb.js';
import type { SpreadsheetFunction } from './definition.js';
import { fvschedule } from './fvschedule.js';
import { pduration } from './pduration.js';
import { rri } from './rri.js';
import { sln } from './sln.js';
import { syd } from './syd.js';
import { vdb } from './vdb.js';

export type { Argument, Parameter, SpreadsheetFunction } from './definition.js';

/** By lower-case name. It has no prototype, so a name that a user typed is safe to look up. */
export const spreadsheetFunctions: Record<string, SpreadsheetFunction> = Object.create(null);

for (const [name, definition] of Object.entries({ sln, syd, db, ddb, vdb, rri, pduration, fvschedule })) {
  spreadsheetFunctions[name] = { ...definition, compute: (...args) => call(definition, args) };
}
