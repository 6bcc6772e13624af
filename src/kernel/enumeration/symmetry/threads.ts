// Fairness among representatives (Emerson and Sistla, 1997). Along an edge, its permutation renames the movers. A thread
// is a node with a mover, and the threads of a component fall into classes that its edges connect.
//
// Sound: on a run that stays in the component, each real mover follows the threads of one class, and each thread at the
// current node is followed by some mover. If no thread of a class takes a step within the component, these movers never
// move. So the run is unfair if they are weakly fair and every thread of the class can move, or if they are strongly
// fair and the run keeps returning to a node at which some thread of the class can.

/** An edge within a component, between the places of its nodes, with the image of each mover. */
export type Renaming = (from: number, visit: (to: number, images: readonly number[]) => void) => void;

/** At `place * movers + mover`, the class of that thread. A class is named after a mover of the same fairness. */
export function threadClasses(nodes: number, movers: number, edgesFrom: Renaming): Int32Array {
  const classes = new Int32Array(nodes * movers).fill(-1);
  const parents = Array.from({ length: movers }, (_, mover) => mover);
  const root = (mover: number): number => (parents[mover] === mover ? mover : root(parents[mover]!));
  classes.set(parents);
  const reached = [0];
  for (const from of reached) {
    edgesFrom(from, (to, images) => {
      if (classes[to * movers]! < 0) reached.push(to);
      for (let mover = 0; mover < movers; mover++) {
        const [own, thread] = [classes[from * movers + mover]!, to * movers + images[mover]!];
        if (classes[thread]! < 0) classes[thread] = own;
        else parents[root(classes[thread]!)] = root(own);
      }
    });
  }
  return classes.map(root);
}
