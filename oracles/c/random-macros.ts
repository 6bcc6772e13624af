import { Definitions } from '../../src/formats/c/preprocess/definitions.ts';
import { Files } from '../../src/formats/c/preprocess/includes.ts';
import { preprocess } from '../../src/formats/c/preprocess/preprocess.ts';
import { isString, tokenise } from '../../src/formats/c/preprocess/tokens.ts';
import { platformOf } from '../../src/formats/c/types/platforms.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { Random } from '../random.ts';
import { gcc } from './gcc.ts';

const NAMES = ['A', 'B', 'AB', 'F', 'G', 'H', 'V'];
const PARAMETERS = { F: ['x'], G: ['x', 'y'], H: [], V: ['x', '__VA_ARGS__'] };

/** Macros that use, quote and paste one another, then conditions and uses. It leaves no macro defined. */
export function randomMacros(seed: number): string {
  const random = new Random(seed, 2);
  const tokens = (depth, parameters): string => random.list(0, 3, () => piece(depth, parameters)).join(' ');
  const piece = (depth, parameters) => {
    const word = () => random.pick([...parameters, ...parameters, 'A', 'B', 'z', '1']);
    const name = random.pick(NAMES);
    const count = name === 'V' ? random.integer(1, 3) : (PARAMETERS[name]?.length ?? 1);
    return random.oneOf(
      word,
      () => random.pick([name, name, '+', '"s\\n"', "'\"'"]),
      () =>
        depth === 0 ? name : `${name}(${Array.from({ length: count }, () => tokens(depth - 1, parameters)).join(',')})`,
      () => (depth === 0 ? word() : `(${tokens(depth - 1, parameters)})`),
      () =>
        parameters.length === 0
          ? word()
          : random.oneOf(
              () => `#${random.pick(parameters)}`,
              () => `${word()} ## ${word()}`,
              word,
            ),
      () => (parameters.includes('__VA_ARGS__') ? random.pick(['(x , ## __VA_ARGS__)', '__VA_OPT__(+ x)']) : name),
    );
  };
  const quantity = (depth): string =>
    depth === 0
      ? random.pick([
          '0',
          '1',
          '2',
          '-1',
          '3u',
          '0x7fffffffffffffff',
          '0xffffffffffffffff',
          "'a'",
          'z',
          'defined A',
          'defined(z)',
          '010',
        ])
      : random.oneOf(
          () =>
            `${quantity(depth - 1)} ${random.pick('+ - * < > <= == != & | ^ && ||'.split(' '))} ${quantity(depth - 1)}`,
          () => `(${quantity(depth - 1)} ${random.pick(['/ 2', '% 3', '>> 1', '<< 2', '/ 2u'])})`,
          () => `${random.pick(['!', '~', '- '])}(${quantity(depth - 1)})`,
          () => `(${quantity(depth - 1)} ? ${quantity(depth - 1)} : ${quantity(depth - 1)})`,
        );
  const definitions = NAMES.map((name) => {
    const list = PARAMETERS[name] && `(${PARAMETERS[name].join(',').replace('__VA_ARGS__', '...')})`;
    return `#define ${name}${list ?? ''} ${tokens(2, PARAMETERS[name] ?? [])}`;
  });
  const uses = () => `${tokens(2, [])} ${tokens(2, [])} ;`;
  return [
    ...definitions,
    uses(),
    `#if ${quantity(3)}`,
    `yes ${uses()}`,
    `#elif ${quantity(2)}`,
    'maybe',
    '#else',
    'no',
    '#endif',
    ...NAMES.map((name) => `#undef ${name}`),
    '',
  ].join('\n');
}

/** Where gcc puts spaces in a string that `#` made is not compared. */
const comparable = (tokens) =>
  tokens.map((token) => (isString(token) ? token.text.replaceAll(' ', '') : token.text)).join(' ');

export function ourTokens(text): string {
  const platform = platformOf('lp64');
  const files = new Files({}, platform);
  try {
    return comparable(preprocess(sourceOf('<stdin>', text), files, new Definitions(files, platform, new Map())).tokens);
  } catch (error) {
    if (error instanceof InputError) return 'error';
    throw error;
  }
}

/** What `gcc -E` makes of each text, or `error`. They go through one run, so each must end what it starts. */
export function gccTokens(texts: readonly string[]): string[] {
  const { stdout, stderr } = gcc(
    ['-E', '-P', '-ftrack-macro-expansion=0', '-fno-diagnostics-show-caret'],
    texts.map((text, i) => `#line 1 "${i}"\n${text}\n@@\n`).join(''),
  );
  const failed = new Set([...stderr.matchAll(/^(\d+):\d+(?::\d+)?: error/gm)].map(([, i]) => Number(i)));
  const tokensOf = (output) =>
    tokenise(sourceOf('output', output.replace(/^#pragma.*/gm, ''))).flatMap(({ tokens }) => tokens);
  return stdout
    .split('@@')
    .slice(0, -1)
    .map((output, i) => (failed.has(i) ? 'error' : comparable(tokensOf(output))));
}
