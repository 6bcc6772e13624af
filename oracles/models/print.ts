import {
  boundsOf,
  conjunction,
  divisorsOf,
  type Expression,
  fullGuard,
  type Ltl,
  locationsOf,
  type Process,
  type Program,
  type Question,
  type Rule,
  subformulas,
} from './program.ts';

function expressionText(e: Expression): string {
  if (typeof e === 'object') return `(${expressionText(e.left)} ${e.op} ${expressionText(e.right)})`;
  return typeof e === 'bigint' && e < 0n ? `(${e})` : String(e);
}

export function ltlText(f: Ltl): string {
  if (f.op === 'compare') return `(${expressionText(f.left)} ${f.comparator} ${expressionText(f.right)})`;
  if (f.op === 'at') return `at(${f.process && `${f.process}.`}${f.location})`;
  if ('b' in f) return `(${ltlText(f.a)} ${f.op} ${ltlText(f.b)})`;
  return 'a' in f ? `(${f.op} ${ltlText(f.a)})` : f.op;
}

export function initText({ variables }: Program): string {
  return ltlText(conjunction(variables.flatMap(boundsOf)));
}

const namesOf = (program: Program): string[] => program.variables.map(({ name }) => name);

export function itsText(program: Program): string {
  const ruleText = (rule: Rule): string => {
    const updates = rule.updates.map(([name, e]) => `${name} := ${expressionText(e)}`).join(', ');
    const choose = rule.choice ? ` choose ${rule.choice.name}` : '';
    return `${rule.from} -> ${rule.to}${choose} when ${ltlText(fullGuard(rule))}${updates && ` do ${updates}`}`;
  };
  const processText = ({ name, fairness, start, rules }: Process): string => {
    const body = [`start ${start}`, ...rules.map(ruleText)];
    return name === '' ? body.join('\n') : `${fairness} process ${name} {\n  ${body.join('\n  ')}\n}`.trimStart();
  };
  const head = [`var ${namesOf(program).join(', ')}`, `init ${initText(program)}`];
  return [...head, ...program.processes.map(processText)].join('\n');
}

/** Enough to run a case again by hand. */
export function questionText({ program, assumptions, property }: Question): string {
  const formulas = [...assumptions.map((f) => `// assume: ${ltlText(f)}`), `// property: ${ltlText(property)}`];
  return [itsText(program), ...formulas].join('\n');
}

function t2Text(program: Program, { start, rules }: Process): string {
  const blocks = rules.map((rule) => {
    const commands = [
      ...(rule.choice ? [`${rule.choice.name} := nondet()`] : []),
      `assume(${ltlText(fullGuard(rule)).replaceAll('true', '(0 == 0)')})`,
      // Commands run in order, so the new values wait in variables of their own.
      ...rule.updates.map(([name, e]) => `new_${name} := ${expressionText(e)}`),
      ...rule.updates.map(([name]) => `${name} := new_${name}`),
      ...namesOf(program).map((name) => `${name} := ${name}`),
    ];
    return `FROM: ${rule.from}; ${commands.join('; ')}; TO: ${rule.to};`;
  });
  return [`START: ${start};`, ...blocks].join('\n');
}

const newValues = (program: Program, rule: Rule): Expression[] =>
  namesOf(program).map((name) => new Map(rule.updates).get(name) ?? name);

function koatText(program: Program, { start, rules }: Process): string | undefined {
  const lines: string[] = [];
  for (const rule of rules) {
    const parts = subformulas(fullGuard(rule));
    if (divisorsOf(rule).length > 0 || parts.some(({ op }) => op === '||' || op === '!')) return undefined;
    const guard = parts.flatMap((f) => (f.op === 'compare' ? [ltlText(f).slice(1, -1).replace('==', '=')] : []));
    const target = `${rule.to}(${newValues(program, rule).map(expressionText)})`;
    lines.push(`${rule.from}(${namesOf(program)}) -> ${target}${guard.length > 0 ? ` :|: ${guard.join(' && ')}` : ''}`);
  }
  const head = `(GOAL COMPLEXITY) (STARTTERM (FUNCTIONSYMBOLS ${start})) (VAR ${namesOf(program).join(' ')})`;
  return `${head}\n(RULES\n${lines.join('\n')}\n)`;
}

function smtTerm(e: Expression): string {
  if (typeof e !== 'object') return typeof e === 'bigint' && e < 0n ? `(- ${-e})` : String(e);
  const [left, right] = [smtTerm(e.left), smtTerm(e.right)];
  if (e.op !== '/' && e.op !== '%') return `(${e.op} ${left} ${right})`;
  // Euclidean division rounds toward zero where the dividend is not negative.
  const op = e.op === '/' ? 'div' : 'mod';
  return `(ite (>= ${left} 0) (${op} ${left} ${right}) (- (${op} (- ${left}) ${right})))`;
}

const SMT_OPERATORS: Record<string, string> = { '==': '=', '!=': 'distinct', '&&': 'and', '||': 'or', '!': 'not' };

function smtGuard(f: Ltl): string {
  if (f.op === 'compare')
    return `(${SMT_OPERATORS[f.comparator] ?? f.comparator} ${smtTerm(f.left)} ${smtTerm(f.right)})`;
  return 'a' in f ? `(${SMT_OPERATORS[f.op]} ${smtGuard(f.a)}${'b' in f ? ` ${smtGuard(f.b)}` : ''})` : f.op;
}

function ariText(program: Program, process: Process): string {
  const names = namesOf(program);
  const ruleText = (rule: Rule): string => {
    const target = `(${rule.to} ${newValues(program, rule).map(smtTerm).join(' ')})`;
    return `(rule (${rule.from} ${names.join(' ')}) ${target} :guard ${smtGuard(fullGuard(rule))})`;
  };
  return [
    '(format LCTRS) (theory Ints)',
    ...locationsOf(process).map((location) => `(fun ${location} (-> ${'Int '.repeat(names.length)}Int))`),
    `(entrypoint ${process.start})`,
    ...process.rules.map(ruleText),
  ].join('\n');
}

function smt2Text(program: Program, process: Process): string {
  const names = namesOf(program);
  const parameters = (suffix: string): string => names.map((name) => `(${name}${suffix} Int)`).join(' ');
  const ruleText = (rule: Rule): string => {
    const updates = newValues(program, rule).map((e, i) => `(= ${names[i]}P ${smtTerm(e)})`);
    const body = `(and ${smtGuard(fullGuard(rule))} ${updates.join(' ')})`;
    const relation = rule.choice ? `(exists ((${rule.choice.name} Int)) ${body})` : body;
    return `(cfg_trans2 pc ${rule.from} pc1 ${rule.to} ${relation})`;
  };
  return [
    '(declare-sort Loc 0)',
    ...locationsOf(process).map((location) => `(declare-const ${location} Loc)`),
    ...(locationsOf(process).length > 1 ? [`(assert (distinct ${locationsOf(process).join(' ')}))`] : []),
    '(define-fun cfg_init ((pc Loc) (src Loc) (rel Bool)) Bool (and (= pc src) rel))',
    '(define-fun cfg_trans2 ((pc Loc) (src Loc) (pc1 Loc) (dst Loc) (rel Bool)) Bool (and (= pc src) (= pc1 dst) rel))',
    `(define-fun init_main ((pc Loc) ${parameters('')}) Bool (cfg_init pc ${process.start} true))`,
    `(define-fun next_main ((pc Loc) ${parameters('')} (pc1 Loc) ${parameters('P')}) Bool (or`,
    ...process.rules.map(ruleText),
    '))',
  ].join('\n');
}

/** The program in each other format that can hold it, as file name and text, without its initial condition. */
export function otherFormats(program: Program): [string, string][] {
  const [process] = program.processes as [Process];
  if (process.name !== '') return [];
  const writers = { t2: t2Text, koat: koatText, ari: ariText, smt2: smt2Text };
  return Object.entries(writers).flatMap(([extension, write]): [string, string][] => {
    const text = write(program, process);
    return text === undefined ? [] : [[`model.${extension}`, text]];
  });
}
