// Renames in every file at once, or refuses and says why. Half a rename could change a wall in silence.

import { basename } from 'node:path';
import { URI } from 'langium';
import type { RenameProvider } from 'langium/lsp';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { sameAs, type Mention } from '../../language/editing/names.js';
import { AUTO_WORDS } from '../../language/meaning/evaluate.js';
import { candidatesFor, nameKey, type Scope } from '../../language/meaning/scope.js';
import { blocksUnder } from '../../language/schema/index.js';
import { propertiesOf } from '../../language/schema/spec.js';
import { scan } from '../../language/syntax/scan.js';
import { sketchOf } from '../../language/syntax/sketch.js';
import { readImport } from '../../project/files.js';
import { uriOf, type Snapshot } from '../results.js';
import { distinct, mentionAt, mentionsOf, scopesNaming, sourcesOf } from './mentions.js';
import { offsetIn, rangeIn, touches, type FileEdits, type Session } from './session.js';

export function rename(session: Session): RenameProvider {
  return {
    prepareRename(document, { position }) {
      const snapshot = session.snapshot(document);
      const mention = snapshot && mentionAt(snapshot, offsetIn(snapshot.source, position));
      return snapshot && mention?.targets.length === 1 ? rangeIn(snapshot.source, mention.span) : undefined;
    },

    async rename(document, { position, newName }) {
      const snapshot = session.snapshot(document);
      const mention = snapshot && mentionAt(snapshot, offsetIn(snapshot.source, position));
      if (!snapshot || mention?.targets.length !== 1) return undefined;
      const name = newName.trim();
      if (nameKey(name) === nameKey(mention.name)) return session.editOfFiles([]);
      requireName(mention, name);

      const scopes = await scopesNaming(session, snapshot, [mention.name, name]);
      requireUnchanged(snapshot, session.snapshot(document));
      const mentions = mentionsMeant(mention, scopes);
      const files = new Set(mentions.map(({ span }) => span.file));
      const concerned = scopes.filter((scope) =>
        [...sourcesOf([scope]).keys()].some((file) => files.has(file)),
      );
      for (const scope of concerned) requireReadable(scope, mention.name);
      const isTaken = mention.siblings
        ? mentions.some(({ siblings }) => siblings?.includes(nameKey(name)))
        : concerned.some((scope) => candidatesFor(scope, mention.kind, name).length > 0);
      if (isTaken)
        refuse(`There is already a ${mention.kind === 'let' ? 'value' : mention.kind} named ${name}.`);

      const changes: FileEdits[] = [];
      for (const [file, source] of sourcesOf(scopes)) {
        const own = distinct(mentions).filter(({ span }) => span.file === file);
        if (own.length === 0) continue;
        const open = session.results.services().workspace.TextDocuments.get(URI.parse(uriOf(file)));
        if (!open) requireSafeToOpen(file);
        changes.push({
          uri: open?.uri ?? uriOf(file),
          version: open?.version ?? null,
          edits: own.map(({ span }) => ({ range: rangeIn(source, span), newText: name })),
        });
      }
      return session.editOfFiles(changes);
    },
  };
}

function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}

/** The editor is asked for its folders meanwhile, and a name found in the old text may stand elsewhere in the new. */
function requireUnchanged(before: Snapshot, now: Snapshot | undefined): void {
  const textsOf = ({ compiled }: Snapshot): string =>
    JSON.stringify([...sourcesOf([compiled.scope]).values()].map(({ text }) => text));
  if (!now || textsOf(now) !== textsOf(before))
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text changed while it was being renamed.');
}

function mentionsMeant(mention: Mention, scopes: readonly Scope[]): Mention[] {
  const all = scopes.flatMap(mentionsOf);
  // A use that could mean either of two declarations is already an error, and must not tie them together.
  return sameAs(
    mention,
    all.filter(({ targets }) => targets.length === 1),
  );
}

function requireName({ kind }: Mention, name: string): void {
  const [token] = scan(name);
  if (token?.type !== 'ID' || token.text !== name)
    refuse('A name is one word of letters, digits and _, and starts with a letter: Sta_12_50.');
  const words = blocksUnder()
    .flatMap((block) => propertiesOf(block))
    .flatMap((spec) => (spec.type === 'word' ? Object.keys(spec.words) : []));
  if (kind === 'let' && ['height', ...AUTO_WORDS, ...words].includes(name.toLowerCase()))
    refuse(`${name} already has a meaning in every wall. Choose another name.`);
}

function requireReadable({ source }: Scope, name: string): void {
  const hidden = sketchOf(source).tokens.find(
    (token) =>
      nameKey(token.text) === nameKey(name) && source.unparsed.some(({ span }) => touches(span, token)),
  );
  if (hidden) {
    refuse(
      `${name} is also on line ${hidden.line} of ${basename(source.file)}, in a block that has an error. Mend that first.`,
    );
  }
}

/** The editor would open a closed file as UTF-8, and save it with its accents spoilt. */
function requireSafeToOpen(file: string): void {
  const read = readImport(file);
  if ('encoding' in read && read.encoding.name === 'windows-1252')
    refuse(
      `${basename(file)} is not saved as UTF-8. Open it with the encoding Windows 1252, and rename again.`,
    );
}
