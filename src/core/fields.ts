import { show, VariatesError } from './errors.js';

export function damaged(what: string, reason: string): VariatesError {
  return new VariatesError('INVALID_DATA', `This ${what} is damaged: ${reason}. Pass it exactly as it was saved.`);
}

/** The fields of saved data. Each is checked as it is read, since a checksum stops only accidents. */
export class Fields {
  private readonly what: string;
  private readonly values: Readonly<Record<string, unknown>>;

  /** `what` names the data in messages. */
  constructor(what: string, values: object) {
    this.what = what;
    this.values = values as Record<string, unknown>;
  }

  /** The value as it was saved, unchecked. */
  raw(name: string): unknown {
    return this.values[name];
  }

  /** Blames the field unless `holds`. */
  check(name: string, holds: boolean): void {
    if (!holds) throw damaged(this.what, `its field "${name}" is ${show(this.values[name])}`);
  }

  number(name: string, min = -Number.MAX_VALUE, max = Number.MAX_VALUE): number {
    const value = this.values[name];
    this.check(name, typeof value === 'number' && value >= min && value <= max);
    return value as number;
  }

  integer(name: string, min: number, max = Number.MAX_SAFE_INTEGER): number {
    this.check(name, Number.isInteger(this.values[name]));
    return this.number(name, min, max);
  }

  oneOf<const Choice>(name: string, choices: readonly Choice[]): Choice {
    this.check(name, choices.includes(this.values[name] as Choice));
    return this.values[name] as Choice;
  }

  /** A copy of a list whose every item passes `isValid`. */
  list<Item>(
    name: string,
    isValid: (item: unknown, index: number) => boolean,
    minLength = 0,
    maxLength = Infinity,
  ): Item[] {
    const value = this.values[name];
    this.check(name, Array.isArray(value) && value.length >= minLength && value.length <= maxLength);
    const items = Array.from(value as Item[]);
    this.check(name, items.every(isValid));
    return items;
  }

  /** A copy of a list of finite numbers. */
  numbers(name: string, minLength?: number, maxLength?: number): number[] {
    return this.list(name, Number.isFinite, minLength, maxLength);
  }

  texts(name: string): string[] {
    return this.list(name, (item) => typeof item === 'string');
  }
}
