import { WRITERS, type ExportFormat } from '../../report/exports/formats.js';
import type { Exported, Subject } from '../../report/exports/subject.js';

export interface ExportTask {
  readonly format: ExportFormat;
  readonly subject: Subject;
}

export default async function render({ format, subject }: ExportTask): Promise<Exported> {
  return (await WRITERS[format]())(subject);
}
