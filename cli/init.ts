import { Option, type Command } from 'commander';
import type { UnitSystem } from '../engine/model/wall.js';
import { isRewallFile } from '../project/files.js';
import { TEMPLATES } from '../project/templates.js';
import { createSource } from '../project/write.js';
import { columns, printable } from '../report/terminal.js';
import { print } from './output.js';

export function addInit(program: Command): void {
  const kinds = TEMPLATES.map(({ kind }) => kind);
  const list = columns(
    TEMPLATES.map(({ kind, title }) => [kind, title]),
    'll',
  );
  program
    .command('init')
    .description('start a file with a wall that passes')
    .argument('[file]', 'it must not exist yet', 'wall.rewall')
    .addOption(new Option('--kind <kind>', 'the kind of wall').choices(kinds).default(kinds[0]))
    .addOption(new Option('--units <system>', 'the units').choices(['si', 'us']).default('si'))
    .addHelpText('after', `\nKinds:\n${list.map((line) => `  ${line}`).join('\n')}`)
    .action((file: string, options: { kind: string; units: UnitSystem }) => {
      const path = isRewallFile(file) ? file : `${file}.rewall`;
      createSource(path, TEMPLATES.find(({ kind }) => kind === options.kind)?.text[options.units] ?? '');
      print(
        `Wrote ${printable(path)}. Put in your own figures, and check it with \`rewall check ${printable(path)}\`.\n`,
      );
    });
}
