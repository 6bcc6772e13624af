import { expect, test } from 'vitest';
import { readSmv } from '../../../src/formats/smv/read.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { verdicts } from './support.ts';

const read = (text: string) => readSmv(sourceOf('m.smv', text));

const ARRAYS = 'MODULE main VAR a : array 1..2 of 0..1; b : array 1..2 of 0..1; c : array 0..1 of 0..1; p : boolean;';

test('whole arrays are assigned and compared element by element', () => {
  const model = read(`${ARRAYS} m : array 0..1 of array 1..2 of 0..1;
    ASSIGN init(b) := a; next(b) := case p : next(a); TRUE : b; esac; m[0] := a; m[1] := p ? a : b;
    LTLSPEC NAME starts := a = b
    LTLSPEC NAME follows := G (p -> X (a[1] = b[1] & a[2] = b[2]))
    INVARSPEC NAME same := a = b
    INVARSPEC NAME differs := (a != b) <-> (a[1] != b[1] | a[2] != b[2])
    INVARSPEC NAME rows := p -> m[0] = m[1]`);
  expect(verdicts(model)).toEqual({
    starts: 'holds',
    follows: 'holds',
    same: 'violated',
    differs: 'holds',
    rows: 'holds',
  });
});

test.each(['b := c', 'b := 1', 'b := p ? a : c'])('%s is refused', (assignment) => {
  expect(() => read(`${ARRAYS} ASSIGN ${assignment};`)).toThrow('Expected an array with the indices 1..2');
});

test('a number may have a plus sign', () => {
  const model = read(
    'MODULE main VAR d : {-1, +1}; e : -1..+1; ASSIGN init(d) := +1; next(d) := - +d; e := d; INVARSPEC NAME p := e != 0',
  );
  expect(verdicts(model)).toEqual({ p: 'holds' });
});
