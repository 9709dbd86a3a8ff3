import { DiagnosticSeverity, type Diagnostic, type Range } from 'vscode-languageserver';
import type { Diagnostic as Message, Place } from '../report/result.js';
import type { Snapshot } from './results.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

export function rangeOf({ line, column, endLine, endColumn }: Place): Range {
  return {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
}

export function lspDiagnostic({ severity, code, message, place }: Message): Diagnostic {
  return { severity: SEVERITIES[severity], code, message, range: rangeOf(place), source: 'rewall' };
}

export function lspDiagnostics(snapshot: Snapshot | undefined): Diagnostic[] {
  const { diagnostics = [], walls = [] } = snapshot?.result ?? {};
  // A wall with no warnings must not pass for a wall with no faults.
  const unchecked = walls
    .filter(({ status, analysis }) => status === 'pending' && !analysis)
    .map(({ name, header }): Message => {
      const message = `${name} is still being analysed, and has no verdict yet.`;
      return { severity: 'info', code: 'analysing', message, place: header };
    });
  return [...diagnostics, ...unchecked].map(lspDiagnostic);
}
