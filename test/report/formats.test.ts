import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { renderItf } from '../../src/report/itf.ts';
import { renderJunit } from '../../src/report/junit.ts';
import { renderSarif } from '../../src/report/sarif.ts';
import {
  countdown,
  HOSTILE,
  handover,
  hostileReport,
  lasso,
  mixedReport,
  reportOf,
  state,
  typedRun,
  violated,
} from './support.ts';

describe('ITF', () => {
  const itfOf = (run) => JSON.parse(renderItf(violated('p', run), run, reportOf([])));

  it('gives each variable a typed value in each state, and a lasso its loop', () => {
    const trace = itfOf(lasso());
    expect(trace.loop).toBe(1);
    expect(trace['#meta'].varTypes).toEqual({ _step: 'Int', _location: 'Str', _inLoop: 'Bool', x: 'Int', y: 'Int' });
    expect(trace.vars).toEqual(Object.keys(trace['#meta'].varTypes));
    expect(trace.states[2]).toEqual({
      '#meta': { index: 2 },
      _step: { '#bigint': '2' },
      _location: 'busy',
      _inLoop: true,
      x: { '#bigint': '1' },
      y: { '#bigint': '2' },
    });
  });

  it('gives Booleans, enums and queues their types, and names the action', () => {
    const trace = itfOf(typedRun());
    expect(trace['#meta'].varTypes).toMatchObject({ locked: 'Bool', phase: 'Str', line: 'Seq(Int)', log: 'Seq(Bool)' });
    expect(trace.states[1]).toMatchObject({
      _action: 'grant',
      locked: false,
      phase: 'waiting',
      line: [{ '#bigint': '2' }, { '#bigint': '-1' }],
      log: [],
    });
  });

  it('claims no loop for a run that never repeats', () => {
    const trace = itfOf(lasso({ kind: 'recurrent-set', recurrentSet: 'x > 0' }));
    expect(trace).not.toHaveProperty('loop');
    expect(trace['#meta'].recurrentSet).toBe('x > 0');
  });

  it("lets no name of ours hide the model's", () => {
    const [first] = itfOf(lasso({ states: [{ ...state('a', 0), values: { _step: '7' } }], loop: 0 })).states;
    expect(first).toMatchObject({ _step: { '#bigint': '7' }, __step: { '#bigint': '0' } });
  });
});

describe('SARIF', () => {
  const runOf = (report) => JSON.parse(renderSarif(report)).runs[0];
  const flowOf = (result) => result.codeFlows[0].threadFlows[0].locations.map((step) => step.location);

  it('has a located result for all that needs attention', () => {
    const { results, tool } = runOf(mixedReport());
    expect(results.map(({ level, ruleId }) => `${level} ${ruleId.slice(9)}`).join()).toBe(
      'error error,error violated,error unknown,error error,warning violated,warning weakened,warning warning,warning warning',
    );
    for (const { ruleId, ruleIndex, locations } of results) {
      expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
      expect(locations[0].physicalLocation.region.startLine).toBeGreaterThan(0);
    }
  });

  it('follows the run through the source', () => {
    const flow = flowOf(runOf(reportOf([violated('p')])).results[0]);
    expect(flow.map((step) => step.physicalLocation.region.startLine)).toEqual([3, 4, 4, 5, 6]);
    expect(flow[1].message.text).toBe('Step 1; at busy, x = 2; loop starts');
  });

  it('leads with the changed line, and points at each wait', () => {
    const [{ message, relatedLocations }] = runOf(reportOf([violated('p', handover())])).results;
    expect(message.text).toMatch(/violated\. The run takes what this change edited: pump.its:4:1 .* Stuck\. b waits/);
    expect(relatedLocations).toMatchObject([{ message: { text: 'b waits for x == 0.' } }]);
  });

  it("stays within GitHub's caps", () => {
    const flow = flowOf(runOf(reportOf([violated('p', countdown(3000))])).results[0]);
    expect(flow).toHaveLength(1000);
    expect(flow.at(-1).message.text).toContain('Step 2999');
    const many = runOf(reportOf([], { errors: Array(5001).fill({ message: 'Bad.' }) }));
    expect(many.results).toHaveLength(5000);
    expect(many.invocations[0].toolExecutionNotifications.at(-1).message.text).toContain('1 result');
  });

  it('encodes paths, and keeps messages from holding links or placeholders', () => {
    const [{ message, locations }] = runOf(hostileReport('a b/[c](d) {0}#')).results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe('a%20b/%5Bc%5D(d)%20%7B0%7D%23');
    expect(message.text).toBe('a b/[c] (d) {{0}}#');
  });
});

describe('JUnit', () => {
  function elementsOf(report) {
    const elements = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
    parser.write(renderJunit(report)).close();
    return elements;
  }

  it('fails exactly what fails the gate', () => {
    const elements = elementsOf(mixedReport());
    expect(elements[0]).toMatchObject({ tests: '8', failures: '2', errors: '2', skipped: '2' });
    const outcomes = elements.flatMap((each, i) =>
      each.tag === 'testcase' ? `${each.name} ${elements[i + 1].tag}` : [],
    );
    expect(outcomes.slice(0, 6).join()).toBe(
      'drains system-out,runs-for-ever system-out,old skipped,hard failure,typo error,settles failure',
    );
  });

  it('fails an interrupted run', () => {
    expect(elementsOf(reportOf([], { passed: false, interrupted: 'cancelled' }))[0].errors).toBe('1');
  });

  it.each(HOSTILE)('is well formed with %j', (name) => {
    const tags = (text) => elementsOf(hostileReport(text)).map(({ tag }) => tag);
    expect(tags(name)).toEqual(tags('plain'));
  });
});
