/** The values of `integers`. */
export const TARGETS = ['unbounded', 'lp64', 'ilp32', 'arm', 'avr'] as const;

export type Target = (typeof TARGETS)[number];
