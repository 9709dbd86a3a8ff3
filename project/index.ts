// What `import … from 'rewall'` gives. Like the JSON that it returns, it is a public contract.

import { jsonFile, type JsonFile, type JsonOptions } from '../report/json.js';
import * as checking from './check-file.js';

export type {
  JsonCheck as Check,
  JsonCondition as Condition,
  JsonDiagnostic as Diagnostic,
  JsonFile as FileResult,
  JsonLayer as Layer,
  JsonStep as Step,
  JsonWall as WallResult,
} from '../report/json.js';

export interface CheckOptions extends JsonOptions {
  /** The file that the text stands for. Its imports are read from that file's folder. */
  readonly path?: string;
}

/** Checks every wall in a text, slip surfaces included. The result is one of the `files` of `rewall check --format json`. */
export function checkText(text: string, options: CheckOptions = {}): JsonFile {
  return jsonFile(checking.checkText(text, options.path), options);
}

/** The same for a file on the disk. One that cannot be read gives an error diagnostic. */
export function checkFile(path: string, options: JsonOptions = {}): JsonFile {
  return jsonFile(checking.checkFile(path), options);
}
