// The page's address mirrors its forms, so it can be reloaded or shared.
import { defer, fromEvent, map, merge, type Observable, of, share } from 'rxjs';

/** The forms' fields by name. */
export type Fields = Readonly<Record<string, string>>;

/** A longer field, which is pasted data, is left out: some programs cut an address short at 2,000 characters or so. */
const LONGEST_FIELD = 1200;

function fieldsIn(address: string): Fields {
  return Object.fromEntries(new URLSearchParams(new URL(address).hash.slice(1)));
}

/** Each form loads from the address as it was, though an earlier form has written to it since. */
const opening = location.href;
const changes = defer(() => fromEvent<HashChangeEvent>(window, 'hashchange')).pipe(
  map(({ newURL }) => newURL),
  share(),
);

/** The fields in the address: as the page opened, and whenever the user changes it. */
export const addresses: Observable<Fields> = merge(of(opening), changes).pipe(map(fieldsIn));

export function showInAddress(): void {
  const entries = [...document.forms].flatMap((form) => [...new FormData(form)]) as [string, string][];
  const filled = entries.filter(([name, value]) => value !== '' && (name !== 'data' || value.length <= LONGEST_FIELD));
  history.replaceState(null, '', `#${new URLSearchParams(filled)}`);
}
