// What the editor's features add to the protocol. The client takes the types, and so keeps to the names.

import type { Standing } from '../../report/result.js';

/** Request with no parameters, answered by a list of Template. */
export const TEMPLATE_LIST = 'rewall/templates';

/** Notification from the server: Verdicts, whenever a file's results change. */
export const VERDICTS = 'rewall/verdicts';

/** A command that the server carries out. It takes a file's URI and a wall's name. */
export const SIZE_WALL = 'rewall.sizeWall';

/** A command that takes a quick fix's title and its edit, for an editor that is offered commands alone. */
export const APPLY_FIX = 'rewall.applyFix';

export interface InitializationOptions {
  /** The editor has the extension's commands, such as `rewall.showPreview`, and VS Code's own. */
  readonly hasCommands?: boolean;
}

export interface WallVerdict {
  readonly name: string;
  /** Where the wall starts, from 1. */
  readonly line: number;
  readonly status: Standing;
  /** "✗ Ramp: sliding 1.31" */
  readonly brief: string;
  readonly full: string;
}

export interface Verdicts {
  readonly uri: string;
  readonly walls: readonly WallVerdict[];
}
