// One entry for these cases, since each test file would load and warm up the whole library anew.
import { describe } from 'vitest';

describe('sample', async () => void (await import('./sample.cases.js')));
describe('invert', async () => void (await import('./invert.cases.js')));
describe('inspect', async () => void (await import('./inspect.cases.js')));
describe('data', async () => void (await import('./data.cases.js')));
describe('mistakes', async () => void (await import('./mistakes.cases.js')));
