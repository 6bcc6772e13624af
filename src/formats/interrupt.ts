import type { Span } from '../syntax/source.ts';

/** An entry of `interrupts`. */
export interface Interrupt {
  readonly name: string;
  readonly priority: number;
  readonly isFair: boolean;
  /** Where a manifest names it. */
  readonly span?: Span;
}

/** As a manifest or a caller of the library writes them. */
export type WrittenInterrupts = Readonly<Record<string, number | { priority: number; fair?: boolean }>>;

/** In the order of their names, so that the same handlers give the same model. An empty list is none. */
export function interruptsOf(written: WrittenInterrupts | undefined): Interrupt[] | undefined {
  const listed = Object.entries(written ?? {}).map(([name, value]) =>
    typeof value === 'object'
      ? { name, priority: value?.priority, isFair: value?.fair === true }
      : { name, priority: value, isFair: false },
  );
  return listed.length === 0 ? undefined : listed.sort((a, b) => (a.name < b.name ? -1 : 1));
}
