import { quote } from '../../../syntax/suggest.ts';
import type { Program } from '../parse/program.ts';
import type { FunctionSymbol, Variable } from '../parse/tree.ts';
import { type Place, refuse, spanOf } from '../place.ts';
import { isSupplied } from '../preprocess/includes.ts';
import { integer } from '../types/integer.ts';
import { sizeOf, type Type } from '../types/type.ts';
import { Addresses } from './addresses.ts';
import { type Origin, type Running, Storage } from './storage.ts';
import { Activation, Targets } from './targets.ts';
import { Variables } from './variables.ts';

const MAX_SHOWN_STRING = 20;

/** The objects of a program. They last from one round of translation to the next. */
export class Memory {
  readonly variables: Variables;
  readonly addresses = new Addresses();
  readonly targets = new Targets(this.addresses);
  readonly entry: Activation;
  readonly notes = new Set<string>();
  /** The cells of devices that have a variable, by the address of their first bit. */
  readonly registers = new Map<bigint, Storage>();
  /** The program writes to a device whose address is not known, and so perhaps to any. */
  hasStrayWrite = false;
  /** It reads a changing object or calls a stub. */
  hasHardware = false;
  /** The objects whose padding the program reads. Only theirs is followed. */
  private readonly padded = new Set<Storage>();
  /** The one whose code is being translated, if any is. */
  handler: Running | undefined;
  /** The automatic objects that a handler reaches through a pointer. */
  readonly lent = new Set<Storage>();
  /** 1 while interrupts are masked. */
  readonly mask = new Storage(
    { name: '#masked', kind: 'static', start: 'zero', rank: Number.MAX_SAFE_INTEGER },
    integer(1, false),
  );
  private readonly roots = new Map<Running | undefined, Map<object, Storage>>();
  private readonly devices = new Map<Type, Map<bigint | undefined, Storage>>();
  private readonly globals: ReadonlySet<string>;
  private count = 0;

  constructor(
    program: Program,
    entry: FunctionSymbol,
    private readonly file: string,
  ) {
    this.variables = new Variables(program.platform.isMachine, program.platform.int, program.identifiers);
    this.entry = new Activation(entry);
    this.globals = new Set(program.globals.map(({ name }) => name));
  }

  create(origin: Omit<Origin, 'rank'>, type: Type): Storage {
    return new Storage({ ...origin, handler: origin.owner && this.handler, rank: this.count++ }, type);
  }

  private rootsOf(isStatic: boolean): Map<object, Storage> {
    const handler = isStatic ? undefined : this.handler;
    if (!this.roots.has(handler)) this.roots.set(handler, new Map());
    return this.roots.get(handler)!;
  }

  /** Whether the running code can use an automatic object of other code, which it can if it has interrupted that. */
  borrows(root: Storage): boolean {
    if ((root.origin.handler?.priority ?? 0) >= (this.handler?.priority ?? 0)) return false;
    this.targets.hasGrown ||= !this.lent.has(root);
    this.lent.add(root);
    return true;
  }

  /** The object of a variable that has been used. */
  existing(variable: Variable): Storage | undefined {
    return this.rootsOf(variable.isStatic).get(variable);
  }

  objectOf(variable: Variable, at: Place): Storage {
    const roots = this.rootsOf(variable.isStatic);
    if (!roots.has(variable)) {
      const { isStatic, isDefined, owner, type, problem } = variable;
      if (problem !== undefined) throw problem;
      sizeOf(type, at);
      const isInput = !isDefined || this.entry.symbol.definition!.parameters.includes(variable);
      const start = isInput ? 'input' : isStatic ? 'zero' : 'arbitrary';
      const lifetime = isStatic ? ({ kind: 'static' } as const) : ({ kind: 'automatic', owner } as const);
      roots.set(variable, this.create({ name: this.nameOf(variable), ...lifetime, start, variable }, type));
    }
    return roots.get(variable)!;
  }

  /** Holds an intermediate result of the expression `node` of `owner`, and starts at 0. */
  temporary(node: object, owner: FunctionSymbol, prefix: string, word: string, type: Type): Storage {
    const roots = this.rootsOf(false);
    if (!roots.has(node)) {
      const name = this.variables.invent(prefix, word);
      roots.set(node, this.create({ name, kind: 'temporary', start: 'zero', owner }, { ...type, isVolatile: false }));
    }
    return roots.get(node)!;
  }

  followPadding(root: Storage): void {
    this.targets.hasGrown ||= !this.padded.has(root);
    this.padded.add(root);
  }

  /** The padding among these bits of an object, if it is followed. */
  paddingOf(object: Storage, at: Place, from = object.offset, to = object.end): Storage[] {
    return this.padded.has(object.root) ? object.root.padding(at, from, to) : [];
  }

  /** What lies at an address that is no object's. */
  device(address: bigint | undefined, type: Type): Storage {
    const known = this.devices.get(type) ?? new Map<bigint | undefined, Storage>();
    const name = address === undefined ? 'a device' : `io_${address.toString(16)}`;
    if (!known.has(address)) known.set(address, this.create({ name, kind: 'device', start: 'input', address }, type));
    this.devices.set(type, known);
    return known.get(address)!;
  }

  /** The cell that stands for a device's, whichever type reached it first. */
  register(cell: Storage, at: Place): Storage {
    const bit = 8n * cell.origin.address! + BigInt(cell.offset);
    const isSame = ({ type, width }: Storage): boolean =>
      width === cell.width &&
      type.kind === 'integer' &&
      cell.type.kind === 'integer' &&
      type.signed === cell.type.signed;
    for (const [start, other] of this.registers) {
      if (start === bit && isSame(other)) return other;
      if (start < bit + BigInt(cell.width) && bit < start + BigInt(other.width)) {
        refuse(
          at,
          `The address 0x${(bit >> 3n).toString(16)} is used with two different types, which is not supported.`,
        );
      }
    }
    this.registers.set(bit, cell);
    return cell;
  }

  /** The name that a cell's variable should have. A register is called after its address. */
  nameFor(cell: Storage): string {
    if (cell.origin.kind !== 'device') return cell.root === cell ? cell.name : this.variables.reserve(cell.name);
    const bit = 8n * cell.origin.address! + BigInt(cell.offset);
    return this.variables.reserve(`io_${(bit >> 3n).toString(16)}${bit % 8n === 0n ? '' : `_bit${bit % 8n}`}`);
  }

  /** A local of the entry function has its own name, unless a global has it. Others follow their function's name. */
  private nameOf({ name, owner, at, isLiteral }: Variable): string {
    if (isLiteral && name.endsWith('"'))
      return `"${name
        .slice(1, -1)
        .slice(0, MAX_SHOWN_STRING)
        .replace(/\p{Cc}/gu, ' ')}"`;
    if (isLiteral) return this.variables.invent((owner ?? this.entry.symbol).name, name);
    const isOfEntry = owner === this.entry.symbol;
    const wanted = owner === undefined || (isOfEntry && !this.globals.has(name)) ? name : `${owner.name}.${name}`;
    const given = this.variables.reserve(wanted);
    if (!isSupplied(at.source) && (given !== wanted || (isOfEntry && wanted !== name))) {
      const { file, line } = spanOf(at);
      this.notes.add(
        `${quote(given)} is the ${quote(name)} declared on line ${line}${file === this.file ? '' : ` of ${file}`}${this.handler && owner ? `, when ${quote(this.handler.name)} runs` : ''}.`,
      );
    }
    return given;
  }
}
