import type { Formula } from '../ltl/formula.ts';
import type { Model, State } from '../model/model.ts';
import type { Task } from '../product/task.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { Source, Span } from '../syntax/source.ts';
import type { Inspection, Run } from './inspection.ts';
import type { Interrupt } from './interrupt.ts';
import type { Sites } from './sites.ts';
import type { Target } from './targets.ts';

/** What a reader gives: a model, and what its file says beside it. */
export interface Specification extends Model {
  /** Fairness that the file states as formulas. Every property assumes these, but an embedded one has its own task. */
  readonly assumptions?: readonly Formula[];
  readonly embedded?: readonly EmbeddedProperty[];
  /** Those that `ReadOptions.constants` could make smaller, as advice for an `unknown`. */
  readonly constants?: readonly string[];
  /** What may surprise a reader of any verdict, such as a definition that shadows an error function. */
  readonly warnings?: readonly Diagnostic[];
  /** Of a C program. No verdict rests on them. */
  readonly sites?: () => Sites;
  /** Present for a program. */
  readonly inspect?: (run: Run) => Inspection;
}

export interface EmbeddedProperty {
  readonly name: string;
  readonly span: Span;
  /** As reports show it. */
  readonly text: string;
  /** It is checked whatever the manifest says, as `well-formed` is. */
  readonly mandatory?: boolean;
  /**
   * Its model has the variables of the specification's, and may have further transitions after the same ones.
   * Throws `InputError` if this property cannot be checked, which costs no other its result.
   */
  task(): Task;
  /** Says how the states of a trace violate it, where its formula would tell users nothing. */
  explain?(states: readonly State[]): string;
  /** Asked after a proof. Each task that is violated gives its warning. */
  readonly caveats?: readonly { readonly task: () => Task; readonly warning: string }[];
}

/** The manifest's keys that say how to read a file. Paths are as `open` takes them. */
export interface ReadOptions {
  /** The function at which a C program starts. */
  readonly entry?: string;
  /** Values for an `.its` model's constants, or for C macros, as written. */
  readonly constants?: ReadonlyMap<string, string>;
  readonly integers?: Target;
  readonly sources?: readonly string[];
  readonly include?: readonly string[];
  readonly stubs?: readonly string[];
  readonly volatile?: 'changing' | 'memory';
  readonly interrupts?: readonly Interrupt[];
  /**
   * The only way in which a reader gets at another file. A path has forward slashes, and starts where the `file` of
   * the model's source does. Gives `undefined` if there is no such file, and throws `InputError` if it may not be read.
   */
  readonly open?: (path: string) => Source | undefined;
}

export interface LoadedModel {
  readonly model: Specification;
  /** Equal for the same options, and the same text in every file that was read. */
  readonly digest: string;
  /** The source text of a span, on one line. */
  readonly textAt: (span: Span) => string;
}
