// SARIF 2.1.0, which code-scanning tools read.

import type { JsonDiagnostic, JsonFile } from '../json.js';
import { describe, titleOf } from './messages.js';
import { ruleOf } from './rules.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

/** `path` has forward slashes. */
function uriOf(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

/** SARIF reads `[text](target)` as a link, and a single brace as a placeholder. */
function escaped(text: string): string {
  return text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
}

function resultOf({ path, walls }: JsonFile, diagnostic: JsonDiagnostic): object {
  const { code, severity, wall, condition, line, column, endLine, endColumn } = diagnostic;
  const conditions = condition === undefined ? [] : walls.find(({ name }) => name === wall)?.conditions;
  const reason = conditions?.find((each) => each.code === condition)?.reason;
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: { text: escaped(describe(diagnostic)) },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(path) }, region },
        logicalLocations: wall === undefined ? undefined : [{ name: wall }],
      },
    ],
    // SARIF has every result of a run say whether it is suppressed, or none.
    suppressions: reason === undefined ? [] : [{ kind: 'inSource', justification: reason }],
  };
}

export function sarifLog(files: readonly JsonFile[], version: string): string {
  const byCode = new Map(files.flatMap(({ diagnostics }) => diagnostics.map((each) => [each.code, each])));
  const rules = [...byCode].map(([id, each]) => {
    const [description, help] = ruleOf(each);
    return {
      id,
      shortDescription: { text: titleOf(each) },
      fullDescription: { text: escaped(description) },
      help: { text: escaped(help) },
    };
  });
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Rewall', version, rules } },
        columnKind: 'utf16CodeUnits',
        artifacts: files.map(({ path }) => ({ location: { uri: uriOf(path) } })),
        results: files.flatMap((file) => file.diagnostics.map((each) => resultOf(file, each))),
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
