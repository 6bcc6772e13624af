import { type Command, Option } from 'commander';
import type { Diagram } from '../report/diagram/diagram.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { parseDestination, writeResult } from './destination.ts';
import { addReadFlags, repeated } from './flags.ts';
import { type ModelFlags, prepareModel } from './model-argument.ts';

interface Flags extends ModelFlags {
  show?: 'model' | 'automaton' | 'product';
  format?: 'dot' | 'mermaid';
  output?: string;
}

async function diagramOf(file: string, flags: Flags): Promise<Diagram> {
  const { ltl, assume, show = ltl === undefined ? 'model' : 'product' } = flags;
  if (show === 'model' && (ltl !== undefined || assume !== undefined)) {
    throw new InputError('--ltl and --assume go with --show automaton or --show product.');
  }
  if (show !== 'model' && ltl === undefined) {
    throw new InputError(`--show ${show} needs a formula, as in: --ltl 'F terminated'`);
  }
  if (show === 'automaton' && assume !== undefined) throw new InputError('--assume goes with --show product.');
  const [{ task }, { automatonDiagram, modelDiagram, productDiagram }, { translate }, { viewsOf }] = await Promise.all([
    prepareModel(file, flags),
    import('../report/diagram/diagram.ts'),
    import('../ltl/translate.ts'),
    import('../product/view.ts'),
  ]);
  if (show === 'automaton') return automatonDiagram(translate(task.property));
  const view = viewsOf(task)('interleaved');
  return show === 'model'
    ? modelDiagram(view.task.model, task.model)
    : productDiagram(view.product(), view.task.model, task.model);
}

async function graph(file: string, flags: Flags): Promise<void> {
  const { output, format = /\.(mmd|mermaid)$/i.test(output ?? '') ? 'mermaid' : 'dot' } = flags;
  const { renderDot, renderMermaid } = await import('../report/diagram/render.ts');
  await writeResult(output, (format === 'dot' ? renderDot : renderMermaid)(await diagramOf(file, flags)));
}

export function register(program: Command): void {
  const show = new Option('--show <what>', 'what to draw (default: the model, or with --ltl the product)');
  const format = new Option('--format <format>', 'the language (default: dot, or mermaid for a .mmd file)');
  const command = program
    .command('graph')
    .description("write a model, a formula's automaton or their product as DOT or Mermaid")
    .argument('<model>', 'a model in any format')
    .addOption(show.choices(['model', 'automaton', 'product']))
    .addOption(format.choices(['dot', 'mermaid']))
    .option('--ltl <formula>', 'the property')
    .option('--assume <formula>', 'restrict the runs of the product (repeatable)', repeated);
  addReadFlags(command)
    .option('-o, --output <file>', 'write to this file (default: standard output)', parseDestination)
    .action(graph);
}
