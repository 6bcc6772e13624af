// Names in a file that we write. A model's own are kept where SMT-LIB allows, and never become anything but a symbol.

const TAKEN =
  `and or not xor ite let div mod abs distinct true false forall exists match par as _ assert exit push pop reset echo
  to_int to_real is_int select store Int Bool Real NUMERAL DECIMAL STRING BINARY HEXADECIMAL`.split(/\s+/);

export class SymbolTable {
  private readonly taken = new Set(TAKEN);

  /** A symbol that is like `wanted`, and unlike any other. */
  fresh(wanted: string): string {
    let name = wanted
      .replace(/^#/, '')
      .replace(/[^\w.$[\]^'-]+/g, '_')
      .replace(/^(?![A-Za-z_])|^(?=ltl\.)/, '_');
    for (let i = 1, base = name; this.taken.has(name); i++) name = `${base}_${i}`;
    this.taken.add(name);
    return /[[\]']/.test(name) ? `|${name}|` : name;
  }
}
