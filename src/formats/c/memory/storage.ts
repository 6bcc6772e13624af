import { MAX_C_CELLS } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { FunctionSymbol, Variable } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import { BYTE } from '../types/integer.ts';
import { type ArrayType, bytesIn, isAlike, membersOf, qualified, type Type, unqualified } from '../types/type.ts';
import { gapsOf, overlaps, type Piece, segmentsOf } from './segments.ts';

export interface Running {
  readonly name: string;
  readonly priority: number;
}

/** What is true of a whole object. Without recursion, one serves every inlined copy of its declaration. */
export interface Origin {
  readonly name: string;
  readonly kind: 'static' | 'automatic' | 'temporary' | 'alloca' | 'malloc' | 'device';
  /** What it starts with, where no initialiser says. An `input` may hold pointers to anything. */
  readonly start: 'zero' | 'arbitrary' | 'input';
  /** The function with whose call it ends. */
  readonly owner?: FunctionSymbol;
  /** The handler that runs that call. Each has its own copy of a function's automatic objects. */
  readonly handler?: Running;
  readonly variable?: Variable;
  /** Of a device, where that is one number. */
  readonly address?: bigint;
  /** Variables are listed in this order. */
  readonly rank: number;
}

/** The indices of the cells that are no member of their parent. */
const [SEGMENT, PADDING] = [-1, -2];

/** An object or a part of one. One without parts is a cell, and a cell that is used becomes a variable. */
export class Storage {
  readonly root: Storage;
  /** The outermost union that it is a member of, or lies in one of. It then has no variables of its own. */
  readonly union: Storage | undefined;
  private readonly parts = new Map<number, Storage>();
  private segments: Storage[] | undefined;
  private gaps: Storage[] | undefined;
  private view: Storage | undefined;
  private readonly overlays: Storage[] = [];

  constructor(
    readonly origin: Origin,
    readonly type: Type,
    readonly name = origin.name,
    /** In bits from the start of the root, as is the width. */
    readonly offset = 0,
    readonly width = 8 * bytesIn(type),
    readonly parent?: Storage,
    readonly index = 0,
    /** It is another way to see the bytes of an object, and has no variables of its own. */
    readonly isView = false,
  ) {
    this.root = parent?.root ?? this;
    this.union = isView ? undefined : (parent?.union ?? (parent?.isUnion && index >= 0 ? parent : undefined));
  }

  get end(): number {
    return this.offset + this.width;
  }

  get hasParts(): boolean {
    return this.type.kind === 'array' || this.type.kind === 'struct';
  }

  get isUnion(): boolean {
    return this.type.kind === 'struct' && this.type.isUnion;
  }

  /** It holds some of the bits that the members of its parent share. */
  get isSegment(): boolean {
    return this.index === SEGMENT;
  }

  /** Floating-point numbers take up room, but nothing reads them. */
  get isScalar(): boolean {
    return this.type.kind === 'integer' || this.type.kind === 'pointer';
  }

  get count(): number {
    return this.type.kind === 'array' ? this.type.length! : membersOf(this.type).length;
  }

  get bytes(): Storage {
    const type = { kind: 'array', of: qualified(BYTE, this.type), length: this.width / 8 } as const;
    this.view ??= new Storage(this.origin, type, `((char *) &${this.name})`, this.offset, this.width, this, 0, true);
    return this.view;
  }

  /** The object whose bytes a view shows. */
  get viewed(): Storage {
    return this.isView ? this.parent!.viewed : this;
  }

  /** Its bytes from `first` on as an array of another type, whose last element may reach past them. */
  overlay(of: Type, first: number): Storage {
    const offset = this.offset + 8 * first;
    const isSame = ({ type }: Storage): boolean => isAlike((type as ArrayType).of, of);
    let found = this.overlays.find((each) => each.offset === offset && isSame(each));
    if (found === undefined) {
      const type = {
        kind: 'array',
        of: unqualified(of),
        length: Math.ceil((this.width / 8 - first) / bytesIn(of)),
      } as const;
      const name = `((${of.kind === 'struct' ? (of.tag ?? 'struct') : `int${8 * bytesIn(of)}_t`} *) &${this.name}[${first}])`;
      found = new Storage(this.origin, type, name, offset, 8 * bytesIn(type), this, 0, true);
      this.overlays.push(found);
    }
    return found;
  }

  part(index: number): Storage {
    let part = this.parts.get(index);
    if (part === undefined) {
      const { origin, type, name, offset } = this;
      if (type.kind === 'array') {
        const width = 8 * bytesIn(type.of);
        part = new Storage(
          origin,
          type.of,
          `${name}[${index}]`,
          offset + index * width,
          width,
          this,
          index,
          this.isView,
        );
      } else {
        const member = membersOf(type)[index]!;
        const full = member.name === undefined ? name : `${name}.${member.name}`;
        part = new Storage(
          origin,
          qualified(member.type, type),
          full,
          offset + member.offset,
          member.width,
          this,
          index,
          this.isView,
        );
      }
      this.parts.set(index, part);
    }
    return part;
  }

  /** The parts that overlap these bits. */
  *partsIn(from: number, to: number): Iterable<Storage> {
    if (this.type.kind === 'array') {
      const width = this.width / this.count;
      const last = Math.min(this.count, Math.ceil((to - this.offset) / width));
      for (let i = Math.max(0, Math.floor((from - this.offset) / width)); i < last && width > 0; i++)
        yield this.part(i);
    } else {
      for (let i = 0; i < this.count; i++) if (this.part(i).offset < to && this.part(i).end > from) yield this.part(i);
    }
  }

  /** The cells that overlap these bits, in order. */
  cells(at: Place, from = this.offset, to = this.end, into: Storage[] = []): Storage[] {
    if (this.hasParts) for (const part of this.piecesIn(from, to, at)) part.cells(at, from, to, into);
    else if (into.push(this) > MAX_C_CELLS) refuseLarge(this, at);
    return into;
  }

  /** The bits among these that no member has, as cells. */
  padding(at: Place, from = this.offset, to = this.end): Storage[] {
    if (!this.hasParts) return [];
    if (this.type.kind === 'struct')
      this.gaps ??= this.cellsFor(gapsOf(this, [...this.piecesIn(this.offset, this.end, at)]), PADDING);
    const inner = [...this.piecesIn(from, to, at)].flatMap((part) => part.padding(at, from, to));
    return [...(this.gaps ?? []).filter((gap) => overlaps(gap, from, to)), ...inner];
  }

  /** Its members and elements at any depth, through every member of a union. */
  descendants(at: Place, into: Storage[] = []): Storage[] {
    for (const part of this.hasParts ? this.partsIn(this.offset, this.end) : []) {
      if (into.push(part) > MAX_C_CELLS) refuseLarge(this, at);
      part.descendants(at, into);
    }
    return into;
  }

  /** What holds its bits: a union's segments, or else its parts. */
  private piecesIn(from: number, to: number, at: Place): Iterable<Storage> {
    if (!this.isUnion) return this.partsIn(from, to);
    if (this.segments === undefined) {
      const parts = this.descendants(at);
      const edges = parts.flatMap(({ offset, end }) => [offset, end]);
      const scalars = parts.filter(({ hasParts }) => !hasParts);
      this.segments = this.cellsFor(segmentsOf(scalars, edges), SEGMENT);
    }
    return this.segments.filter((segment) => overlaps(segment, from, to));
  }

  private cellsFor(pieces: readonly Piece[], index: number): Storage[] {
    return pieces.map(
      ({ type, name, offset, width }) => new Storage(this.origin, type, name, offset, width, this, index, this.isView),
    );
  }
}

export function refuseLarge({ root }: Storage, at: Place): never {
  const advice = "Make it smaller, perhaps with 'constants'.";
  return refuse(
    at,
    `This may reach more than ${MAX_C_CELLS} parts of ${quote(root.name)}, which is the limit. ${advice}`,
  );
}
