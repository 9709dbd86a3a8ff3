#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../project/version.js';
import { WriteError } from '../project/write.js';
import { addCheck } from './check.js';
import { addDesign } from './design.js';
import { addDiff } from './diff.js';
import { addFormat } from './format.js';
import { addInit } from './init.js';
import { addLsp } from './lsp.js';
import { complain, print, UsageError } from './output.js';
import { addReport } from './report.js';
import { watchStreams } from './streams.js';
import { addTable } from './table.js';

const program = new Command('rewall')
  .description('Design reinforced-earth and soil-nail retaining walls as text.')
  .version(VERSION)
  .addHelpText(
    'after',
    '\nExit status: 0, everything passes; 1, a check falls short; 2, an input or the call is wrong.',
  )
  .configureOutput({ writeOut: print })
  .exitOverride();

for (const add of [addCheck, addDesign, addTable, addReport, addDiff, addFormat, addInit, addLsp])
  add(program);

watchStreams();
program.parseAsync().catch((error: unknown) => {
  if (error instanceof UsageError || error instanceof WriteError) complain(error.message);
  else if (!(error instanceof CommanderError))
    complain(`unexpected fault: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
});
