import { InputError } from '../../syntax/diagnostic.ts';

/** Reads `512MB`, `4 GB` or `1.5GiB` as bytes. The units are powers of 1,024, however they are spelt. */
export function parseMemory(text: string): number {
  const [, amount, unit] = /^\s*(\d{1,9}(?:\.\d+)?)\s*([MG])(?:i?B)?\s*$/i.exec(text) ?? [];
  if (amount === undefined) throw new InputError(`'${text}' is not an amount of memory. Write it as in 512MB or 4GB.`);
  return Math.round(Number(amount) * 2 ** (unit!.toUpperCase() === 'G' ? 30 : 20));
}
