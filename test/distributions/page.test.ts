import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

import { PAGE, withFamilyTables } from '../../scripts/family-tables.js';
import { FAMILIES } from '../../src/distributions/catalogue.js';

const page = readFileSync(PAGE, 'utf8');

it('has the tables that `node scripts/family-tables.js` makes', async () => {
  expect(page).toBe(await withFamilyTables(page, FAMILIES));
});

it('counts the families', () => {
  expect(page).toContain(`has ${Object.keys(FAMILIES).length} families`);
});
