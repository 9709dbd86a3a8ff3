// GitHub Actions' workflow commands, which put each message on its line of a pull request.

import type { JsonDiagnostic, JsonFile, JsonWall } from '../json.js';
import type { Standing } from '../result.js';
import { printable, summaryLine } from '../terminal.js';
import { describe, titleOf } from './messages.js';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

function asData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function asProperty(text: string): string {
  return asData(text).replace(/[:,]/g, encodeURIComponent);
}

function annotation(file: string, diagnostic: JsonDiagnostic): string {
  const { severity, line, endLine, column, endColumn } = diagnostic;
  // GitHub takes columns only within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: titleOf(diagnostic) });
  const list = properties.map(([name, value]) => `${name}=${asProperty(String(value))}`).join(',');
  return `::${COMMANDS[severity]} ${list}::${asData(describe(diagnostic))}`;
}

function standingOf({ status, conditions }: JsonWall): Standing {
  return status === 'pass' && conditions.some(({ accepted }) => !accepted) ? 'open' : status;
}

export function githubAnnotations(files: readonly JsonFile[]): string {
  const statuses = files.flatMap(({ walls }) => walls.map(standingOf));
  const lines = files.flatMap(({ path, diagnostics }) => diagnostics.map((each) => annotation(path, each)));
  return [...lines, summaryLine(statuses, files.length), ''].join('\n');
}
