import { isAbsolute, relative, resolve, sep } from 'node:path';
import { VERSION } from '../project/version.js';
import { githubAnnotations } from '../report/ci/github.js';
import { junitXml } from '../report/ci/junit.js';
import { withOpenAsErrors } from '../report/ci/messages.js';
import { sarifLog } from '../report/ci/sarif.js';
import { SCHEMA_VERSION, type JsonFile } from '../report/json.js';

/** A CI service finds a file by its path from the top of the checkout, with forward slashes. */
function fromCheckout(files: readonly JsonFile[]): JsonFile[] {
  const top = process.env.GITHUB_WORKSPACE ?? process.cwd();
  return files.map((file) => {
    const steps = relative(top, resolve(file.path));
    const isOutside = isAbsolute(steps) || steps.split(sep)[0] === '..';
    return { ...file, path: (isOutside ? file.path : steps).replaceAll(sep, '/') };
  });
}

function asAnnotations(files: readonly JsonFile[], strict = false): JsonFile[] {
  return fromCheckout(strict ? files.map(withOpenAsErrors) : files);
}

/** The formats of `rewall check` that are meant for programs. */
export const MACHINE_FORMATS: Record<string, (files: JsonFile[], strict?: boolean) => string> = {
  json: (files) => `${JSON.stringify({ schemaVersion: SCHEMA_VERSION, files }, null, 2)}\n`,
  github: (files, strict) => githubAnnotations(asAnnotations(files, strict)),
  sarif: (files, strict) => sarifLog(asAnnotations(files, strict), VERSION),
  junit: (files, strict) => junitXml(fromCheckout(files), strict),
};
