/**
 * Faults in the exhaustive search, by file. Each is an expression of the source, and what to put in its place. Where the
 * expression alone is not unique, it is marked «like this» within more of its line.
 */
export const FAULTS: Record<string, readonly (readonly [expression: string, fault: string])[]> = {
  'compile.ts': [
    ['!(Math.abs(value) <= MAX_EXACT)', 'false'],
    ['this.clocks[0]!++', '0'],
  ],
  'choices.ts': [
    ['||= «level.isSampled && isVaried»', 'false'],
    ['level.isSampled && !found', 'false'],
    ['isVaried || !found', '!found'],
    ['level.isFixed && !this.isPartial', 'true'],
  ],
  'layout.ts': [['digit !== value - offset || higher !== undefined', 'false']],
  'store.ts': [['this.layout.draft.length > this.width', 'false']],
  'lookahead.ts': [['some([«stuck»,', 'FALSE']],
  'dead.ts': [
    ['if («cone.has(name)»)', 'false'],
    ['moves[i] ? set : set | reads', 'set'],
    ['at(access.to) & ~access.writes', '0n'],
    ['setOf(observed) | kept', 'kept'],
    ['setOf(observed) | «kept»', '0n'],
  ],
  'machine.ts': [
    ['!chooser.run()', '(chooser.run(), false)'],
    ['      if («!this.isStuck») return;', 'true'],
    ['isListed === false', 'false'],
  ],
  'graph.ts': [
    ['state === MISSED', 'false'],
    ['if («this.isExpanded(node)») return;', 'false'],
    ['&& «!isTerminal»', 'true'],
    ['      «this.isPartial = true»;\n      return', '0'],
  ],
  'cycles.ts': [
    ['place > 0 && bounds[this.boundsSize - 1]! > place', 'false'],
    ['verdict !== undefined', 'false'],
  ],
  'fairness.ts': [
    ['enabled[each] === threads[each]', 'true'],
    ['enabled[each] === threads[each]', 'false'],
    ["fairness === 'strong' && waits[each]", 'false'],
    ["fairness === 'strong' && waits[each]", 'waits[each]'],
    ['group === undefined', 'true'],
  ],
  'search.ts': [
    ['graph.expanded === graph.size', 'true'],
    ['&& «!graph.isPartial»', 'true'],
    ['step.value === undefined', 'true'],
  ],
  'reductions.ts': [
    ["kind === 'next'", 'false'],
    ["kind === 'previous'", 'false'],
    ['movers.length > 0', 'false'],
    ['[] : «fairMoversOf(model)»', '[]'],
  ],
  'ample.ts': [
    ['!reads.some((name) => written.has(name))', 'true'],
    ['«written.has(name)» || read.has(name)', 'false'],
    ['read.has(name)', 'false'],
    ['termVariables(term, reads)', '0'],
    ['preserved.conditions.every(isUnchanged)', 'true'],
    ['preserved.probes.every(isUnspoilt)', 'true'],
    ['value === target', 'false'],
    ['name !== set.variable && listed.has(name)', 'false'],
  ],
  'symmetry/group.ts': [
    ['[rotation(2), rotation(size)]', '[rotation(2)]'],
    ['[rotation(2), rotation(size)]', '[rotation(size)]'],
    ['tables.every(isFull)', 'true'],
    ['areDistinct(listed)', 'true'],
  ],
  'symmetry/keys.ts': [
    ['this.condition(step.guard)', '0'],
    ['keyOf(rest)', '0'],
    ['valueImage(holder, value, this.permutation)', 'value'],
    ['target?.holds && target', 'undefined'],
  ],
  'symmetry/check.ts': [['const { from, to } = «steps[index]!»', '{}']],
  'symmetry/representatives.ts': [
    ['valueImage(element, values[active[i]!]!, permutation)', 'values[active[i]!]!'],
    ['store.write(active[i]!, 0)', '0'],
  ],
  'symmetry/threads.ts': [
    ['images[mover]!', 'mover'],
    ['classes.map(root)', 'classes'],
  ],
  'symmetry/instances.ts': [
    ['kind !== first.kind', 'false'],
    ['BigInt(count - 1)', '0n'],
  ],
  'reachability/question.ts': [
    ['isImplied ? probes : [...probes, terminal]', 'probes'],
    ['conditionVariables(probe.guard, observed)', '0'],
    ['[...model.transitions, ...readers]', 'model.transitions'],
    ['[...violationsOf(invariant, whole), ...others]', 'violationsOf(invariant, whole)'],
    ["left && right && { kind: 'and', left, right }", 'left'],
  ],
  'reachability/probes.ts': [
    ['!chooser.run() || isMet', '(chooser.run(), isMet)'],
    ['throw error;\n      return «true»', 'false'],
  ],
  'reachability/explorer.ts': [
    ['if («this.hasMissed»)', 'false'],
    ['store.layout.digits !== this.layout.digits', 'false'],
    ['conditionKey(init)', '0'],
    ['conditionKey(guard)', '0'],
    ['termKey(term)', '0'],
  ],
  'reachability/levels.ts': [['header[DONE] !== this.statesIn(closed)', 'this.taken !== this.statesIn(closed)']],
  'reachability/shared-set.ts': [
    ['same === width', 'true'],
    ['number !== 0', 'false'],
  ],
  'reachability/search.ts': [
    ['this.#depth < closed', 'false'],
    ['if («this.#met === undefined») this', 'true'],
  ],
};
