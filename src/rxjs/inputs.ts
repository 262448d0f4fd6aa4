import { isObservable, map, Observable, of, type Subscriber, takeUntil, tap } from 'rxjs';

/** One value or an Observable of them, as an Observable. One value is checked now, and the others as they come. */
export function checkedValues<T>(input: unknown, check: (value: unknown) => T): Observable<T> {
  return isObservable(input) ? input.pipe(map((value) => check(value))) : of(check(input));
}

/** Listens to `input` while `subscriber` is open. Its error, or one thrown by a handler, goes to `subscriber`. */
export function relay<T>(
  input: Observable<T>,
  subscriber: Subscriber<never>,
  next: (value: T) => void,
  complete: () => void,
): void {
  // Unlike adding the subscription afterwards, this also stops an input that emits synchronously without end.
  const closing = new Observable<void>((notifier) => {
    const notify = (): void => notifier.next();
    subscriber.add(notify);
    return () => subscriber.remove(notify);
  });
  input.pipe(tap({ next, complete }), takeUntil(closing)).subscribe({ error: (error) => subscriber.error(error) });
}
