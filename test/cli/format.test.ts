import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rewall } from '../support/command.js';
import { swept } from '../support/long.js';

const [UNTIDY, TIDY] = ['let a=34°  // é\r\n', 'let a = 34° // é\r\n'];

test('--check lists the untidy files and changes nothing; without it they are tidied', () => {
  const folder = folderWith({ 'a.rewall': UNTIDY, 'b.rewall': TIDY });
  expect(rewall(['format', '--check', '.'], folder)).toEqual({ status: 1, stdout: 'a.rewall\n', stderr: '' });
  expect(readFileSync(join(folder, 'a.rewall'), 'utf8')).toBe(UNTIDY);
  expect(rewall(['format', '.'], folder)).toEqual({ status: 0, stdout: 'a.rewall\n', stderr: '' });
  expect(readFileSync(join(folder, 'a.rewall'), 'utf8')).toBe(TIDY);
  expect(rewall(['format', '--check', '.'], folder).status).toBe(0);
});

test.each(
  swept(
    [
      ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
      ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
      ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ],
    4,
  ),
)('%s stays so', (_, bytesOf) => {
  const folder = folderWith({ 'a.rewall': bytesOf(UNTIDY) });
  rewall(['format', 'a.rewall'], folder);
  expect(readFileSync(join(folder, 'a.rewall'))).toEqual(bytesOf(TIDY));
});

test('a file that does not parse, or is of another kind, is left alone, and the rest are still tidied', () => {
  const folder = folderWith({ 'a.rewall': 'let a=1\nlet b=', 'b.rewall': UNTIDY, 'notes.txt': UNTIDY });
  const { status, stdout, stderr } = rewall(['format', '.', 'notes.txt'], folder);
  expect([status, stdout]).toEqual([2, 'b.rewall\n']);
  expect(stderr).toMatch(/a\.rewall is left alone: line 2: .*\n.*notes\.txt is left alone/);
  expect(readFileSync(join(folder, 'a.rewall'), 'utf8')).toBe('let a=1\nlet b=');
});
