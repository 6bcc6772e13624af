import {
  atomKey,
  isContradictory,
  telltaleLocations
} from "./chunk-A27KTPYK.js";
import {
  isFalse,
  isTrue,
  not
} from "./chunk-H23HBNTP.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  components,
  fairComponents,
  groupBy,
  reachable
} from "./chunk-KTW3MLYA.js";

// src/ltl/budget.ts
var MAX_STATES = 1e3;
var MAX_EDGES = 2e4;
var MAX_WORK = 2e6;
function refuse(excess) {
  throw new InputError(
    `The automaton for this property and its assumptions is too large: it needs more than ${excess}. Split the property into smaller ones, or use fewer assumptions.`
  );
}
var Budget = class {
  work = 0;
  spend(work) {
    this.work += work;
    if (this.work > MAX_WORK) refuse(`${MAX_WORK} steps to build`);
  }
  checkSize(states, edges) {
    if (states > MAX_STATES) refuse(`${MAX_STATES} states`);
    if (edges > MAX_EDGES) refuse(`${MAX_EDGES} edges`);
  }
};

// src/ltl/normal-form.ts
var DUALS = {
  atom: "negated-atom",
  and: "or",
  next: "next",
  until: "release",
  previous: "weak-previous",
  since: "trigger"
};
var negation = (node) => node.negation;
function conjunctsOf(node) {
  return node.kind === "and" ? node.parts : [node];
}
var NormalForm = class {
  nodes = /* @__PURE__ */ new Map();
  converted = /* @__PURE__ */ new Map();
  budget;
  true;
  false;
  constructor(budget) {
    this.budget = budget;
    this.true = this.make("and", []);
    this.false = this.true.negation;
  }
  of(formula) {
    if (!this.converted.has(formula)) this.converted.set(formula, this.convert(formula));
    return this.converted.get(formula);
  }
  and(...operands) {
    const parts = new Set(operands.flatMap(conjunctsOf).flatMap(conjunctsOf));
    this.budget.spend(parts.size);
    const list = [...parts];
    if (parts.has(this.false) || list.some((part) => parts.has(part.negation))) return this.false;
    const temporal = list.filter((part) => part.temporal);
    if (temporal.length === 0) return this.junction(list);
    const rewritten = this.rewriteConjunction(temporal);
    const now = this.junction(list.filter((part) => !part.temporal));
    if (rewritten !== void 0) return this.and(now, ...rewritten);
    return this.junction(now === this.true ? temporal : [now, ...temporal]);
  }
  or(...operands) {
    return this.and(...operands.map(negation)).negation;
  }
  /** The `a` of `F a`. */
  underEventually(node) {
    return node?.kind === "until" && node.parts[0] === this.true ? node.parts[1] : void 0;
  }
  /** The `a` of `G a`. */
  underAlways(node) {
    return this.underEventually(node?.negation)?.negation;
  }
  make(kind, parts, atom) {
    const key = atom === void 0 ? `${kind} ${parts.map((part) => part.id).join()}` : atomKey(atom);
    const known = this.nodes.get(key);
    if (known !== void 0) return known;
    const id = 2 * this.nodes.size;
    const temporal = kind !== "atom" && kind !== "and" || parts.some((part) => part.temporal);
    const size = parts.reduce((total, part) => total + part.size, Number(kind === "atom"));
    const node = { id, kind, parts, temporal, size, atom };
    node.negation = { id: id + 1, kind: DUALS[kind], parts: parts.map(negation), temporal, size, atom, negation: node };
    this.nodes.set(key, node);
    return node;
  }
  junction(parts) {
    const sorted = parts.toSorted((a, b) => a.id - b.id);
    return sorted.length === 1 ? sorted[0] : this.make("and", sorted);
  }
  /** Fewer conjuncts with the same meaning, if a rule applies. */
  rewriteConjunction(parts) {
    const operators = [
      [(node) => node.kind === "next" ? node.parts[0] : void 0, (operand) => this.next(operand)],
      [(node) => this.underAlways(node), (operand) => this.always(operand)],
      [(node) => this.underAlways(this.underEventually(node)), (operand) => this.eventually(this.always(operand))]
    ];
    for (const [under, apply] of operators) {
      const operands = parts.flatMap((part) => under(part) ?? []);
      if (operands.length > 1) return [apply(this.and(...operands)), ...parts.filter((part) => !under(part))];
    }
    const [a] = parts.flatMap((part) => this.underEventually(part) ?? []);
    const [b] = parts.flatMap((part) => this.underAlways(part) ?? []);
    if (parts.length !== 2 || a?.temporal !== false || b?.temporal !== false) return void 0;
    return [this.until(b, this.and(a, this.always(b)))];
  }
  next(a) {
    if (a === this.true || a === this.false) return a;
    return a.id % 2 === 0 ? this.make("next", [a]) : this.make("next", [a.negation]).negation;
  }
  until(a, b) {
    if (b === this.true || b === this.false || a === this.false || a === b) return b;
    if (b.kind === "until" && b.parts[0] === a) return b;
    if (this.underEventually(b) ?? this.underEventually(this.underAlways(b))) return b;
    if (a === this.true && b.kind === "until") return this.until(a, b.parts[1]);
    return this.make("until", [a === b.negation ? this.true : a, b]);
  }
  eventually(a) {
    return this.until(this.true, a);
  }
  always(a) {
    return this.eventually(a.negation).negation;
  }
  since(a, b) {
    return b === this.true || b === this.false || a === this.false || a === b ? b : this.make("since", [a, b]);
  }
  atom(atom) {
    if (atom.kind === "constant") return atom.value ? this.true : this.false;
    if (atom.kind !== "condition") return this.make("atom", [], atom);
    if (isTrue(atom.condition)) return this.true;
    if (isFalse(atom.condition)) return this.false;
    const opposite = this.nodes.get(atomKey({ ...atom, condition: not(atom.condition) }));
    return opposite?.negation ?? this.make("atom", [], atom);
  }
  convert(formula) {
    if ("operand" in formula) {
      const a2 = this.of(formula.operand);
      switch (formula.kind) {
        case "not":
          return a2.negation;
        case "next":
          return this.next(a2);
        case "eventually":
          return this.eventually(a2);
        case "always":
          return this.always(a2);
        case "previous":
          return a2 === this.false ? a2 : this.make("previous", [a2]);
        case "once":
          return this.since(this.true, a2);
        case "historically":
          return this.since(this.true, a2.negation).negation;
      }
    }
    if (!("left" in formula)) return this.atom(formula);
    const [a, b] = [this.of(formula.left), this.of(formula.right)];
    switch (formula.kind) {
      case "and":
        return this.and(a, b);
      case "or":
        return this.or(a, b);
      case "implies":
        return this.or(a.negation, b);
      case "iff":
        return this.or(this.and(a, b), this.and(a.negation, b.negation));
      case "until":
        return this.until(a, b);
      case "release":
        return this.until(a.negation, b.negation).negation;
      case "weak-until":
        return this.until(b.negation, this.or(a, b).negation).negation;
      case "since":
        return this.since(a, b);
    }
  }
};

// src/ltl/labels.ts
function formulaOf(label) {
  if (label.atom !== void 0) return label.kind === "atom" ? label.atom : { kind: "not", operand: label.atom };
  const kind = label.kind === "and" ? "and" : "or";
  if (label.parts.length === 0) return { kind: "constant", value: kind === "and" };
  const join = (parts) => {
    const half = parts.length >> 1;
    return half === 0 ? formulaOf(parts[0]) : { kind, left: join(parts.slice(0, half)), right: join(parts.slice(half)) };
  };
  return join(label.parts);
}
var Labels = class {
  contradictory = /* @__PURE__ */ new Map();
  conjunctions = /* @__PURE__ */ new Map();
  form;
  budget;
  locations;
  /** Every label is made of the atoms of `formula`. */
  constructor(formula, form, budget) {
    this.form = form;
    this.budget = budget;
    this.locations = telltaleLocations(formula);
  }
  isFalse(label) {
    if (label.parts.length === 0 && label.atom === void 0) return label === this.form.false;
    if (!this.contradictory.has(label)) {
      this.budget.spend(10 * label.size);
      this.contradictory.set(label, isContradictory(formulaOf(label), this.locations));
    }
    return this.contradictory.get(label);
  }
  /** `label`, or the constant that it is seen to equal. */
  settle(label) {
    if (this.isFalse(label)) return this.form.false;
    return this.isFalse(label.negation) ? this.form.true : label;
  }
  both(a, b) {
    if (a === this.form.true || a === b) return b;
    if (b === this.form.true) return a;
    const key = `${a.id} ${b.id}`;
    if (!this.conjunctions.has(key)) {
      const label = this.propagate(this.form.and(a, b));
      this.conjunctions.set(key, this.isFalse(label) ? this.form.false : label);
    }
    return this.conjunctions.get(key);
  }
  implies(a, b) {
    return this.both(a, b.negation) === this.form.false;
  }
  either(a, b) {
    if (this.implies(a, b)) return b;
    if (this.implies(b, a)) return a;
    const common = conjunctsOf(a).filter((part) => conjunctsOf(b).includes(part));
    const rest = (label) => this.form.and(...conjunctsOf(label).filter((part) => !common.includes(part)));
    return this.form.and(...common, this.settle(this.form.or(rest(a), rest(b))));
  }
  /** One item for each key, labelled with the disjunction of their labels. */
  merge(items, keyOf) {
    this.budget.spend(items.length);
    const merged = /* @__PURE__ */ new Map();
    for (const item of items) {
      if (item.label === this.form.false) continue;
      const key = keyOf(item);
      const other = merged.get(key);
      merged.set(key, other === void 0 ? item : { ...item, label: this.either(other.label, item.label) });
    }
    return [...merged.values()];
  }
  /** Unit propagation: shortens each disjunction in a conjunction by what the other conjuncts say. */
  propagate(label) {
    const known = new Set(conjunctsOf(label));
    const shorten = (clause) => {
      if (clause.parts.some((part) => known.has(part))) return this.form.true;
      return this.form.or(...clause.parts.filter((part) => !known.has(part.negation)));
    };
    return this.form.and(...[...known].map((part) => part.kind === "or" ? shorten(part) : part));
  }
};

// src/ltl/reduce.ts
var allMarks = (count) => (1n << BigInt(count)) - 1n;
function trim({ marks, edges }) {
  const fair = fairComponents(edges, allMarks(marks)).map((component) => component[0].from);
  const live = reachable(edges, fair, "backward");
  const useful = edges.filter((edge) => live.has(edge.to));
  const indices = new Map([...reachable(useful, [0])].map((state, index) => [state, index]));
  const renumbered = useful.filter((edge) => indices.has(edge.from)).map((edge) => ({ ...edge, from: indices.get(edge.from), to: indices.get(edge.to) }));
  return { marks, edges: renumbered.sort((a, b) => a.from - b.from || a.to - b.to) };
}
function neededMarks(component, count) {
  let needed = Array.from({ length: count }, (_, i) => 1n << BigInt(i));
  for (const mark of [...needed]) {
    const without = component.filter((edge) => (edge.marks & mark) === 0n);
    const others = needed.filter((other) => other !== mark);
    const implied = others.some((other) => without.every((edge) => (edge.marks & other) === 0n));
    if (without.length === 0 || implied) needed = others;
  }
  return needed;
}
function renumberMarks({ marks, edges }) {
  const fair = fairComponents(edges, allMarks(marks));
  const needed = fair.map((component) => neededMarks(component, marks));
  const count = Math.max(Number(components(edges).length > fair.length), ...needed.map((list) => list.length));
  const renumbered = /* @__PURE__ */ new Map();
  for (const [index, component] of fair.entries()) {
    for (const edge of component) {
      const missed = needed[index].reduce((set, mark, i) => edge.marks & mark ? set : set | 1n << BigInt(i), 0n);
      renumbered.set(edge, allMarks(count) ^ missed);
    }
  }
  return { marks: count, edges: edges.map((edge) => ({ ...edge, marks: renumbered.get(edge) ?? 0n })) };
}
function mergeEdges(edges, labels) {
  const merged = labels.merge(edges, ({ from, to, marks }) => `${from} ${to} ${marks}`);
  return [...groupBy(merged, ({ from, to }) => `${from} ${to}`).values()].flatMap(
    (parallel) => parallel.filter(
      (edge) => !parallel.some(
        (other) => other !== edge && (other.marks & edge.marks) === edge.marks && labels.implies(edge.label, other.label)
      )
    )
  );
}
function mergeStates({ marks, edges }, labels) {
  const leaving = groupBy(edges, (edge) => edge.from);
  let classes = new Map([...leaving.keys()].map((state) => [state, 0]));
  for (let count = 1; ; ) {
    const found = /* @__PURE__ */ new Map();
    const refined = /* @__PURE__ */ new Map();
    for (const [state, own] of leaving) {
      const from = classes.get(state);
      const mapped = own.map((edge) => ({ ...edge, from, to: classes.get(edge.to) }));
      const merged = mergeEdges(mapped, labels);
      const signature = merged.map((edge) => `${from} ${edge.to} ${edge.marks} ${edge.label.id}`).sort();
      const key = signature.join();
      if (!found.has(key)) found.set(key, { index: found.size, edges: merged });
      refined.set(state, found.get(key).index);
    }
    if (found.size <= count) return { marks, edges: [...found.values()].flatMap((entry) => entry.edges) };
    [classes, count] = [refined, found.size];
  }
}
function markTransientEdges({ marks, edges }) {
  const cyclic = new Set(components(edges).flat());
  return { marks, edges: edges.map((edge) => cyclic.has(edge) ? edge : { ...edge, marks: allMarks(marks) }) };
}
function reduce(draft, labels) {
  const first = renumberMarks(mergeStates(trim(draft), labels));
  const second = renumberMarks(mergeStates(markTransientEdges(first), labels));
  return trim(mergeStates(second, labels));
}

// src/ltl/tableau.ts
var NodeSets = class {
  bits = /* @__PURE__ */ new Map();
  of(...nodes) {
    for (const node of nodes) if (!this.bits.has(node)) this.bits.set(node, 1n << BigInt(this.bits.size));
    return nodes.reduce((set, node) => set | this.bits.get(node), 0n);
  }
  members(set) {
    const nodes = [];
    for (const [node, bit] of this.bits) if (set & bit) nodes.push(node);
    return nodes;
  }
};
var moveKey = ({ next, promises, facts }) => `${next} ${promises} ${facts}`;
var isSubset = (a, b) => (a & b) === a;
var Tableau = class {
  formulas = new NodeSets();
  promised = new NodeSets();
  /** The promises `F p` that stem from a `G F p`, with `p` a label. */
  recurring = 0n;
  expansions = /* @__PURE__ */ new Map();
  lookBacks = /* @__PURE__ */ new Map();
  form;
  labels;
  budget;
  constructor(form, labels, budget) {
    this.form = form;
    this.labels = labels;
    this.budget = budget;
  }
  build(root) {
    const states = [this.move({ next: this.formulas.of(...conjunctsOf(root)) })];
    const indices = /* @__PURE__ */ new Map([[moveKey(states[0]), 0]]);
    const edges = [];
    for (const [from, state] of states.entries()) {
      for (const move of this.leave(state.next, state.facts)) {
        const target = this.move({ next: move.next, facts: move.facts });
        if (!indices.has(moveKey(target))) indices.set(moveKey(target), states.push(target) - 1);
        edges.push({ ...move, from, to: indices.get(moveKey(target)) });
        this.budget.checkSize(states.length, edges.length);
      }
    }
    const marks = this.promised.bits.size;
    const all = (1n << BigInt(marks)) - 1n;
    return { marks, edges: edges.map(({ from, to, label, promises }) => ({ from, to, label, marks: all ^ promises })) };
  }
  leave(obligations, facts) {
    const moves = this.product(this.formulas.members(obligations).map((node) => this.expand(node, facts))).flatMap((move) => this.remember(move, facts)).map((move) => ({ ...move, next: move.next & ~this.covered(move.next) }));
    return this.labels.merge(moves, moveKey).flatMap((move) => [move, ...this.keepOnePromise(move)]);
  }
  /** Splits a move by the truth, now, of each formula that a later position may look back at. */
  remember(move, facts) {
    const wanted = this.formulas.members(move.next).reduce((set, node) => set | this.lookBack(node), 0n);
    const assert = (node) => this.product([this.expand(node, facts), [this.move({ facts: this.formulas.of(node) })]]);
    const cases = this.formulas.members(wanted).map((node) => [...assert(node), ...assert(node.negation)]);
    return this.product([[move], ...cases]);
  }
  /** The formulas whose earlier truth `node` or a part of it needs, each standing also for its negation. */
  lookBack(node) {
    if (!node.temporal) return 0n;
    if (node.id % 2 === 1) return this.lookBack(node.negation);
    if (!this.lookBacks.has(node)) {
      const own = node.kind === "previous" ? node.parts : node.kind === "since" ? [node] : [];
      const set = this.formulas.of(...own.map((part) => part.id % 2 === 0 ? part : part.negation));
      this.lookBacks.set(
        node,
        node.parts.reduce((all, part) => all | this.lookBack(part), set)
      );
    }
    return this.lookBacks.get(node);
  }
  /** The obligations that add nothing, because `a R b` is among them and expands `b` in any case. */
  covered(obligations) {
    const releases = this.formulas.members(obligations).filter((node) => node.kind === "release");
    return this.formulas.of(...releases.flatMap((node) => conjunctsOf(node.parts[1])));
  }
  /** A run can keep its recurring promises in turn, so no move needs to keep two: n copies do for 2^n. */
  keepOnePromise(move) {
    return this.promised.members(move.promises & this.recurring).flatMap((node) => {
      const label = this.labels.both(move.label, node.parts[1]);
      return label === this.form.false ? [] : [{ ...move, label, promises: move.promises ^ this.promised.of(node) }];
    });
  }
  expand(node, facts) {
    const key = `${node.id} ${this.lookBack(node) === 0n ? 0n : facts}`;
    if (!this.expansions.has(key)) this.expansions.set(key, this.unfold(node, facts));
    return this.expansions.get(key);
  }
  unfold(node, facts) {
    if (!node.temporal) return this.union([[this.move({ label: this.labels.settle(node) })]]);
    const now = (part) => this.expand(part, facts);
    const later = (part, promises = 0n) => [
      this.move({ next: this.formulas.of(...conjunctsOf(part)), promises })
    ];
    const held = (part) => (facts & this.formulas.of(part)) !== 0n;
    const [a, b] = node.parts;
    switch (node.kind) {
      case "and":
        return this.product(node.parts.map(now));
      case "or":
        return this.union(node.parts.map(now));
      case "next":
        return later(a);
      case "until":
        return this.union([now(b), this.product([now(a), later(node, this.promised.of(node))])]);
      case "release":
        if (a !== this.form.false) return this.product([now(b), this.union([now(a), later(node)])]);
        return this.product([later(node), ...conjunctsOf(b).map((part) => this.recur(part) ?? now(part))]);
      case "previous":
        return held(a) ? [this.move({})] : [];
      case "weak-previous":
        return held(a.negation) ? [] : [this.move({})];
      case "since":
        return held(node) ? this.union([now(b), now(a)]) : now(b);
      case "trigger":
        return held(node.negation) ? this.product([now(b), now(a)]) : now(b);
      default:
        throw new Error(`${node.kind} is not temporal`);
    }
  }
  /** Directly under `G`, an `F p` is only promised here. `keepOnePromise` adds the moves that meet it. */
  recur(node) {
    if (this.form.underEventually(node)?.temporal !== false) return void 0;
    this.recurring |= this.promised.of(node);
    return [this.move({ promises: this.promised.of(node) })];
  }
  move(parts) {
    return { label: this.form.true, next: 0n, promises: 0n, facts: 0n, ...parts };
  }
  /** A move gives way wherever one that asks for less can be taken, which makes the choice more deterministic. */
  union(alternatives) {
    const moves = this.labels.merge(alternatives.flat(), moveKey);
    this.budget.spend(moves.length ** 2);
    return moves.flatMap((move) => {
      let { label } = move;
      for (const other of moves) {
        if (other === move || !isSubset(other.next, move.next) || !isSubset(other.promises, move.promises)) continue;
        if (!this.labels.implies(label, other.label.negation)) label = this.labels.both(label, other.label.negation);
      }
      return label === this.form.false ? [] : [{ ...move, label }];
    });
  }
  product(factors) {
    if (factors.length === 0) return [this.move({})];
    return factors.reduce((left, right) => {
      this.budget.spend(left.length * right.length);
      const moves = left.flatMap(
        (a) => right.map((b) => ({
          label: this.labels.both(a.label, b.label),
          next: a.next | b.next,
          promises: a.promises | b.promises,
          facts: a.facts | b.facts
        }))
      );
      return this.labels.merge(moves, moveKey);
    });
  }
};

// src/ltl/translate.ts
function translate(formula) {
  const budget = new Budget();
  const form = new NormalForm(budget);
  const labels = new Labels(formula, form, budget);
  const { marks, edges } = reduce(new Tableau(form, labels, budget).build(form.of(formula)), labels);
  return {
    states: 1 + edges.reduce((last, edge) => Math.max(last, edge.to), 0),
    marks,
    edges: edges.map((edge) => ({ ...edge, label: formulaOf(edge.label) }))
  };
}

export {
  translate
};
