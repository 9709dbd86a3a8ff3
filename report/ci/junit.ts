// JUnit XML: a suite for each wall, and a test for each check in each load case and for each condition.

import { formatRatio, formatRequired } from '../checks.js';
import type { JsonCheck, JsonDiagnostic, JsonFile, JsonWall } from '../json.js';
import { printable } from '../terminal.js';

type Attributes = Record<string, string | number>;

interface Case {
  readonly name: string;
  readonly outcome?: 'failure' | 'error' | 'skipped';
  /** For a test without an outcome, what it found. */
  readonly lines: readonly string[];
}

interface Suite {
  readonly name: string;
  readonly file: string;
  readonly cases: readonly Case[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold control characters, lone surrogates or U+FFFE and U+FFFF, even as entities. */
function escaped(text: string): string {
  return printable(text).replace(/[&<>"\p{Cs}\ufffe\uffff]/gu, (letter) => ENTITIES[letter] ?? '\ufffd');
}

function tag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(String(value))}"`);
  return `<${name}${pairs.join('')}>`;
}

function checkLine({ kind, ratio, required, status, layer }: JsonCheck): string {
  const result = `${kind} ${formatRatio(ratio)} ${status === 'fail' ? 'is below' : 'reaches'} ${formatRequired(required)}`;
  return `${ratio === null ? 'No demand' : result}${layer === undefined ? '' : ` in layer ${layer}`}`;
}

function checkCases({ checks }: JsonWall): Case[] {
  const nameOf = (check: JsonCheck): string => `${check.id} (${check.case})`;
  const margin = ({ ratio, required }: JsonCheck): number => (ratio ?? Infinity) / required;
  return [...new Set(checks.map(nameOf))].map((name) => {
    const set = checks.filter((check) => nameOf(check) === name).sort((a, b) => margin(a) - margin(b) || 0);
    const short = set.filter(({ status }) => status === 'fail');
    return short.length > 0
      ? { name, outcome: 'failure', lines: short.map(checkLine) }
      : { name, lines: set.slice(0, 1).map(checkLine) };
  });
}

function messagesOf(errors: readonly JsonDiagnostic[]): string[] {
  return errors.map(({ line, message }) => `Line ${line}: ${message}`);
}

/** JUnit has no amber. An open condition is no pass, and is a failure only in a strict run. */
function conditionCases({ conditions }: JsonWall, strict: boolean): Case[] {
  return conditions.map(({ code, message, reason }) => ({
    name: `${code} (condition)`,
    outcome: reason !== undefined ? undefined : strict ? 'failure' : 'skipped',
    lines: reason === undefined ? [`Open: ${message}`] : [message, `Accepted: ${reason}`],
  }));
}

function wallCases(wall: JsonWall, errors: readonly JsonDiagnostic[], strict: boolean): Case[] {
  const own = messagesOf(errors.filter((error) => error.wall === wall.name));
  if (wall.status === 'invalid') {
    const lines = own.length > 0 ? own : ['An input that it shares with others is wrong.'];
    return [{ name: 'inputs', outcome: 'error', lines }];
  }
  const cases = checkCases(wall);
  // A wall can fall short with every check passing, where no size keeps to a manual's rule.
  if (wall.status === 'fail' && !cases.some(({ outcome }) => outcome))
    cases.push({ name: 'sizing', outcome: 'failure', lines: [...own, 'No size meets every rule.'] });
  const skipped = wall.notChecked.map(({ id, reason }): Case => ({
    name: id,
    outcome: 'skipped',
    lines: [reason],
  }));
  return [...cases, ...conditionCases(wall, strict), ...skipped];
}

function suitesOf({ path, walls, diagnostics }: JsonFile, strict: boolean): Suite[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const loose = messagesOf(errors.filter(({ wall }) => wall === undefined));
  const inputs: Case = { name: 'inputs', outcome: loose.length > 0 ? 'error' : undefined, lines: loose };
  return [
    ...(loose.length > 0 || walls.length === 0 ? [{ name: path, file: path, cases: [inputs] }] : []),
    ...walls.map((wall) => ({
      name: `${path}: ${wall.name}`,
      file: path,
      cases: wallCases(wall, errors, strict),
    })),
  ];
}

function tally(cases: readonly Case[]): Attributes {
  const count = (outcome: Case['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function caseXml({ name, outcome, lines }: Case, suite: Suite): string {
  const open = outcome ? tag(outcome, { message: lines[0] ?? '' }) : '<system-out>';
  const body = `${open}${lines.map(escaped).join('\n')}</${outcome ?? 'system-out'}>`;
  return `    ${tag('testcase', { name, classname: suite.name, file: suite.file })}${body}</testcase>`;
}

export function junitXml(files: readonly JsonFile[], strict = false): string {
  const suites = files.flatMap((file) => suitesOf(file, strict));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    tag('testsuites', { name: 'Rewall', ...tally(suites.flatMap(({ cases }) => cases)) }),
    ...suites.flatMap((suite) => [
      `  ${tag('testsuite', { name: suite.name, ...tally(suite.cases) })}`,
      ...suite.cases.map((each) => caseXml(each, suite)),
      '  </testsuite>',
    ]),
    '</testsuites>',
    '',
  ].join('\n');
}
