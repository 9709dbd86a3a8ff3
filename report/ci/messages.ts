import type { JsonDiagnostic, JsonFile } from '../json.js';

export function titleOf({ code }: JsonDiagnostic): string {
  return `Rewall ${code}`;
}

/** A list of messages from many files doesn't show which wall each is about, so the message says. */
export function describe({ wall, message }: JsonDiagnostic): string {
  return wall === undefined ? message : `${wall}: ${message}`;
}

/** What fails a strict run is shown as an error. */
export function withOpenAsErrors(file: JsonFile): JsonFile {
  const diagnostics = file.diagnostics.map((each): JsonDiagnostic =>
    each.condition !== undefined && each.severity === 'warning' ? { ...each, severity: 'error' } : each,
  );
  return { ...file, diagnostics };
}
