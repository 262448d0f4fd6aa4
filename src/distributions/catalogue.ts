import type { Continuous, Discrete } from '../law/types.js';
import { type Declaration, declarationOf, isRequired } from './declare/define.js';
import * as exported from './index.js';

export interface FamilyEntry {
  kind: 'continuous' | 'discrete';
  summary: string;
  formula: string;
  parameters: readonly { name: string; default?: number; required: boolean; meaning: string; insteadOf?: string }[];
  example: Record<string, number>;
  create(parameters: Record<string, number>): Continuous | Discrete;
}

/** Every exported family whose parameters are plain numbers, by name. It inherits no keys, so any name is safe to look up. */
export const FAMILIES: Readonly<Record<string, FamilyEntry>> = /* @__PURE__ */ listFamilies();

function listFamilies(): Readonly<Record<string, FamilyEntry>> {
  const families: Record<string, FamilyEntry> = Object.create(null);
  for (const create of Object.values(exported)) {
    const declaration = declarationOf(create);
    if (declaration) families[declaration.name] = entryOf(declaration, create as FamilyEntry['create']);
  }
  return Object.freeze(families);
}

function entryOf(
  { kind, summary, formula, parameters, example }: Declaration,
  create: FamilyEntry['create'],
): FamilyEntry {
  const listed = Object.entries(parameters).map(([name, parameter]) => ({
    name,
    default: parameter.default,
    required: isRequired(parameter),
    meaning: parameter.meaning,
    insteadOf: parameter.insteadOf,
  }));
  return { kind, summary, formula, parameters: listed, example, create };
}
