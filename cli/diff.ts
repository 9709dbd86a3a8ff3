import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { changesBetween, NoSuchPath } from '../project/git/changes.js';
import { pathspecOf } from '../project/git/pathspec.js';
import { Repository } from '../project/git/repository.js';
import { Revision } from '../project/git/revision.js';
import { GitError } from '../project/git/run.js';
import { comparisonJson } from '../report/diff/json.js';
import { comparisonMarkdown } from '../report/diff/markdown.js';
import { exitStatusOf, type Comparison, type Side } from '../report/diff/model.js';
import { comparisonText } from '../report/diff/text.js';
import { formatOption, paint, print, strictOption, UsageError } from './output.js';

const FORMATS = {
  text: (comparison: Comparison): string => comparisonText(comparison, paint),
  markdown: comparisonMarkdown,
  json: comparisonJson,
};

function sideOf(repository: Repository, label: string): Side & { commit: string } {
  const commit = repository.commitOf(label);
  if (commit !== undefined) return { label, commit };
  const advice = existsSync(label) ? `. To compare that path, put -- before it: rewall diff -- ${label}` : '';
  throw new UsageError(`unknown revision ${label}: it names no commit in this repository${advice}`);
}

/** As git reads them: `A..B` is `A B`, and `A...B` starts where B left A. Without a second, the work tree. */
function sidesOf(repository: Repository, revisions: readonly string[]): [Side, Side?] {
  const [first, second, ...more] = revisions;
  if (more.length > 0) throw new UsageError('diff takes at most two revisions; put -- before any paths');
  if (first === undefined) return [{ label: 'HEAD', commit: repository.commitOf('HEAD') }];
  if (second !== undefined) return [sideOf(repository, first), sideOf(repository, second)];
  const isWhole = existsSync(first) || (first.startsWith(':/') && repository.commitOf(first) !== undefined);
  const [, from, dots, to] = (isWhole ? null : /^(.*?)(\.\.\.?)(.*)$/.exec(first)) ?? [];
  if (dots === undefined) return [sideOf(repository, first)];
  const [before, after] = [sideOf(repository, from || 'HEAD'), sideOf(repository, to || 'HEAD')];
  if (dots === '..') return [before, after];
  const commit = repository.mergeBase(before.commit, after.commit);
  if (commit !== undefined) return [{ label: `the merge base of ${first}`, commit }, after];
  throw new UsageError(
    `${before.label} and ${after.label} have no commit in common. If this clone is shallow, fetch its whole history`,
  );
}

async function compare(revisions: readonly string[], paths: readonly string[]): Promise<Comparison> {
  const repository = Repository.around(process.cwd());
  const [before, after] = sidesOf(repository, revisions);
  const only = paths.map((path) => {
    const pathspec = pathspecOf(repository, path);
    if (!pathspec) throw new UsageError(`${path} is outside the repository at ${repository.root}`);
    return pathspec;
  });
  const older = new Revision(repository, before.commit);
  const newer = after && new Revision(repository, after.commit);
  try {
    return {
      ...(await changesBetween(repository, [older, newer ?? 'work tree'], only)),
      before,
      after: after ?? { label: 'the work tree' },
      outside: [...new Set([...older.outside, ...(newer?.outside ?? [])])],
    };
  } catch (error) {
    if (!(error instanceof NoSuchPath)) throw error;
    throw new UsageError(
      `no .rewall file at ${error.message} on either side, unless it is one that git ignores`,
    );
  }
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('show what a change did to the inputs and the factors of safety')
    .usage('[options] [REV [REV]] [-- PATH...]')
    .argument('[revisions...]', 'by default, HEAD against the work tree')
    .addOption(formatOption(['text', 'markdown', 'json']))
    .addOption(strictOption('a condition is newly open'))
    .action(async (words: string[], _options: unknown, command: Command) => {
      // Commander drops the `--` that parts the revisions from the paths.
      const dashes = process.argv.indexOf('--');
      const rest = dashes < 0 ? [] : process.argv.slice(dashes + 1);
      // Options may also come last, after the paths.
      const flag = rest.findIndex((word) => /^--(format(=|$)|strict$)/.test(word));
      const paths =
        flag < 0 ? rest : [...rest.slice(0, flag), ...command.parseOptions(rest.slice(flag)).operands];
      const { format, strict } = command.opts<{ format: keyof typeof FORMATS; strict?: boolean }>();
      try {
        const comparison = await compare(words.slice(0, words.length - rest.length), paths);
        print(FORMATS[format](comparison));
        process.exitCode = exitStatusOf(comparison, strict);
      } catch (error) {
        throw error instanceof GitError ? new UsageError(error.message) : error;
      }
    });
}
