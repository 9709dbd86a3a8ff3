import { analyse } from '../../engine/analyse.js';
import type { Wall } from '../../engine/model/wall.js';
import { WRITERS, type ExportFormat } from '../../report/exports/formats.js';
import type { Exported, ExportedWall, Subject } from '../../report/exports/subject.js';

export interface ExportTask {
  readonly format: ExportFormat;
  readonly subject: Subject;
  /** By name, the walls whose analysis has lost some working, as they were written. They are analysed again. */
  readonly lightened?: ReadonlyMap<string, Wall>;
}

export default async function render({ format, subject, lightened }: ExportTask): Promise<Exported> {
  const inFull = (exported: ExportedWall): ExportedWall => {
    const wall = lightened?.get(exported.name);
    return wall ? { ...exported, analysis: analyse(wall) } : exported;
  };
  const [first, ...others] = subject.walls;
  return (await WRITERS[format]())({ ...subject, walls: [inFull(first), ...others.map(inFull)] });
}
