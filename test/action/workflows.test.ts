import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';

// The parser imports JSON in a way that only a bundler accepts.
const contents = `export * from '@actions/workflow-parser';
  export { parseAction } from '@actions/workflow-parser/actions/action-parser';`;
const bundle = buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', write: false });
const loaded = { exports: {} };
new Function('module', 'require', bundle.outputFiles[0].text)(loaded, createRequire(import.meta.url));
const { parseAction, parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = loaded.exports;

const read = (path: string) => readFileSync(path, 'utf8');
const action = parse(read('action.yml'));

async function errorsIn(content: string) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  const steps = Object.values(parse(content).jobs ?? {}).flatMap((job) => job.steps ?? []);
  const inputs = steps
    .filter(({ uses }) => /ltl-gate@|^\.\/$/.test(uses))
    .flatMap((step) => Object.keys(step.with ?? {}));
  return [
    ...context.errors.getErrors().map(({ message }) => message),
    ...inputs.filter((name) => !(name in action.inputs)).map((name) => `no input ${name}`),
  ];
}

/** A snippet may be a whole workflow, its jobs, a job or some steps. */
function completed(snippet: string) {
  const given = parse(snippet);
  if (given.on) return snippet;
  const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(given) ? { steps: given } : given) };
  return stringify({ on: 'push', ...(given.jobs ? given : { jobs: { job } }) });
}

const workflows = globSync(['examples/workflows/*.yml', '.github/workflows/*.yml']).map((path) => [path, read(path)]);
const snippets = globSync(['README.md', 'docs/**/*.md']).flatMap((path) =>
  [...read(path).matchAll(/^```ya?ml\n(.*?)^```/gms)]
    .filter(([, snippet]) => snippet.includes('uses:'))
    .map(([, snippet], i) => [`${path}, snippet ${i + 1},`, completed(snippet)]),
);

test.for([...workflows, ...snippets])('%s is a valid workflow', async ([, content]) => {
  expect(await errorsIn(content)).toEqual([]);
});

test('the validation finds a bad key and a bad input', async () => {
  expect(await errorsIn(completed('- { uses: OWNER/ltl-gate@v1, wit: 1 }'))).toEqual([expect.stringContaining('wit')]);
  expect(await errorsIn(completed('- { uses: OWNER/ltl-gate@v1, with: { x: 1 } }'))).toEqual(['no input x']);
});

test.for(workflows)('%s states its permissions', ([, content]) => {
  expect(parse(content).permissions).toBeTypeOf('object');
});

test('action.yml is valid', () => {
  const { context } = parseAction({ name: 'action.yml', content: read('action.yml') }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
  expect(action.runs).toEqual({ using: 'node24', main: 'dist/action.js' });
});

test('the manual has the inputs and outputs of action.yml', () => {
  const rows = (heading: string) =>
    read('docs/reference/action.md')
      .split(`## ${heading}\n`)[1]
      .split('\n#')[0]
      .match(/^\| `.*/gm);
  expect(rows('Inputs')).toEqual(
    Object.entries(action.inputs).map(
      ([name, input]) => `| \`${name}\` | ${input.default ? `\`${input.default}\` ` : ''}| ${input.description} |`,
    ),
  );
  expect(rows('Outputs')).toEqual(
    Object.entries(action.outputs).map(([name, { description }]) => `| \`${name}\` | ${description} |`),
  );
});

test('the code uses the inputs and outputs of action.yml', () => {
  const code = globSync('src/action/**/*.ts').map(read).join('\n');
  const named = (call: RegExp) => new Set([...code.matchAll(call)].map(([, name]) => name));
  expect(named(/\b(?:read|getInput)\('([\w-]+)'/g)).toEqual(new Set(Object.keys(action.inputs)));
  expect(named(/setOutput\('([\w-]+)'/g)).toEqual(new Set(Object.keys(action.outputs)));
});
