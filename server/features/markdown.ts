import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

/** Text that stays text: no link, image, emphasis or HTML can come of it. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#!$@]|:(?=\/)|(?<=www)\./gi, '\\$&').replace(/[\r\n]+/g, ' ');
}

/** A piece of a file, inside a fence that is longer than any in it. */
export function fenced(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}rewall\n${text}\n${fence}`;
}

export function markdown(paragraphs: readonly (string | undefined)[]): MarkupContent {
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join('\n\n') };
}

/** Undoes `plain`, `fenced` and bold type, which is all the Markdown that Rewall writes but for backticks. */
export function withoutMarkup({ value }: MarkupContent): MarkupContent {
  const marks = /^(`{3,})rewall\n([^]*?)\n\1$|\\([\\`*_[\]<>&~|#!$@:.])|\*\*/gm;
  const text = value.replace(marks, (_, _fence, code?: string, escaped?: string) => code ?? escaped ?? '');
  return { kind: MarkupKind.PlainText, value: text };
}
