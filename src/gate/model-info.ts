import { distinct, unlessEmpty } from '../logic/lists.ts';
import type { Counterexample, ModelInfo, Result, TransitionInfo } from './report.ts';

/** Two transitions can look alike, so the key also counts the earlier ones that do. */
function keysOf(transitions: readonly TransitionInfo[]): string[] {
  const seen = new Map<string, number>();
  return transitions.map(({ from, to, position, text, process, action, origin }) => {
    const key = JSON.stringify([
      from,
      to,
      position.file,
      position.line,
      position.column,
      text,
      process,
      action,
      origin,
    ]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${seen.get(key)}${key}`;
  });
}

/** What results and shards know of each model. Each has a list of transitions of its own, and a report has one. */
export class ModelInfos {
  private readonly infos = new Map<string, ModelInfo>();
  private readonly lists = new Map<string, { transitions: TransitionInfo[]; indices: Map<string, number> }>();

  /** Returns a function that renumbers the transitions of a result that referred to those of `info`. */
  add(model: string, info: ModelInfo): (result: Result) => Result {
    const known = this.infos.get(model);
    const warnings = unlessEmpty(distinct([...(known?.warnings ?? []), ...(info.warnings ?? [])]));
    const notes = distinct([...(known?.notes ?? []), ...info.notes]);
    this.infos.set(model, { ...info, ...known, notes, warnings, start: known?.start ?? info.start });
    if (info.transitions === undefined) return (result) => result;
    if (!this.lists.has(model)) this.lists.set(model, { transitions: [], indices: new Map() });
    const { transitions, indices } = this.lists.get(model)!;
    const numbers = keysOf(info.transitions).map((key, i) => {
      if (!indices.has(key)) indices.set(key, transitions.push(info.transitions![i]!) - 1);
      return indices.get(key)!;
    });
    const renumbered = (run: Counterexample): Counterexample => ({
      ...run,
      states: run.states.map((state) => ({ ...state, transition: numbers[state.transition ?? -1] })),
      ...(run.changedTransitions && { changedTransitions: run.changedTransitions.map((index) => numbers[index]!) }),
      ...(run.changedWaits && { changedWaits: run.changedWaits.map((index) => numbers[index]!) }),
    });
    return (result) => ({
      ...result,
      counterexample: result.counterexample && renumbered(result.counterexample),
      warnings: result.warnings?.map((warning) =>
        warning.run ? { ...warning, run: renumbered(warning.run) } : warning,
      ),
    });
  }

  toRecord(): Record<string, ModelInfo> {
    const entries = [...this.infos].map(([model, info]) => [
      model,
      { ...info, transitions: this.lists.get(model)?.transitions },
    ]);
    return Object.fromEntries(entries);
  }
}
