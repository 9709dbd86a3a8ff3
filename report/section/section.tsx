import type { JSX } from 'preact';
import { Marker } from '../charts/marker.js';
import type { Palette } from '../charts/palette.js';
import { outlineOf, pathOf } from '../charts/path.js';
import { Svg } from '../charts/svg.js';
import { Caption, LINE_HEIGHT, px, shortened, textWidth } from '../charts/text.js';
import { caseTitle } from '../checks.js';
import type { KeyEntry } from './key.js';
import type { Label } from './labels.js';
import { layOutSection, SCALE_ROW, type SectionLayout } from './layout.js';
import { SAMPLE, type Mark } from './marks.js';
import type { SectionOptions } from './sheet.js';

export interface SectionProps extends SectionOptions {
  /** Adds tooltips, wide targets for the mouse, and to each part a `data-input` with the path of its input. */
  readonly interactive?: boolean;
}

/** The annotated section as a whole `<svg>`, which needs no style sheet and no script. */
export function Section({ interactive, ...options }: SectionProps): JSX.Element {
  const layout = layOutSection(options);
  const { sheet, marks, labels, key, height } = layout;
  const { width, palette, wall, show } = sheet;
  const lead = (input?: string): object | undefined => (interactive ? { 'data-input': input } : undefined);
  return (
    <Svg
      width={width}
      height={height}
      palette={palette}
      label={`Section of ${wall.name}, ${show(wall.geometry.height, 'length')} high, to scale`}
    >
      {marks.map((mark) =>
        interactive && mark.input !== undefined ? (
          <g data-input={mark.input}>
            {mark.tooltip && <title>{mark.tooltip}</title>}
            {mark.tooltip && !mark.closed && <path class="target" d={pathOf(...mark.lines)} />}
            <Stroke mark={mark} palette={palette} />
          </g>
        ) : (
          <Stroke mark={mark} palette={palette} inert={interactive} />
        ),
      )}
      {labels.map((label) => (
        <g {...lead(label.input)}>
          <Lettering label={label} />
        </g>
      ))}
      <ScaleRow layout={layout} />
      {key.map((entry) => (
        <g {...lead(entry.note.input)} transform={`translate(${entry.at.map(px).join(' ')})`}>
          <Entry entry={entry} palette={palette} />
        </g>
      ))}
    </Svg>
  );
}

/** An `inert` one lets a click through to the soil under it. */
function Stroke({ mark, palette, inert }: { mark: Mark; palette: Palette; inert?: boolean }): JSX.Element {
  const { lines, closed, stroke, width, dash, fill, opacity, tip } = mark;
  const end = lines[0]?.at(-1);
  const d = closed ? lines.map(outlineOf).join('') : pathOf(...lines);
  return (
    <>
      {d !== '' && (
        <path
          d={d}
          fill={fill ?? 'none'}
          fill-opacity={fill ? opacity : undefined}
          stroke={stroke}
          stroke-opacity={fill ? undefined : opacity}
          stroke-width={width && px(width)}
          stroke-dasharray={dash}
          stroke-linejoin={stroke ? 'round' : undefined}
          pointer-events={inert ? 'none' : undefined}
        />
      )}
      {tip && end && <Marker at={end} {...tip} colour={stroke ?? palette.ink} paper={palette.paper} />}
    </>
  );
}

function Lettering({ label: { lines, box, colour, upright } }: { label: Label }): JSX.Element {
  const [x, y] = [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];
  const offset = (index: number): number => (index - (lines.length - 1) / 2) * LINE_HEIGHT;
  return (
    <>
      {lines.map(
        (line, index) =>
          line.text !== '' && (
            <Caption {...line} x={x} y={y + offset(index)} fill={colour} anchor="middle" upright={upright} />
          ),
      )}
    </>
  );
}

function ScaleRow({ layout: { sheet, scaleBar } }: { layout: SectionLayout }): JSX.Element {
  const { palette, page, analysis, loadCase } = sheet;
  const y = page.maxY + SCALE_ROW / 2 + 1;
  const right = page.maxX - textWidth(scaleBar.text) - 6;
  const [left, half] = [right - scaleBar.width, px(scaleBar.width / 2)];
  const manyCases = analysis.checks.some((check) => check.case !== 'static');
  const name = caseTitle(loadCase);
  const titles = [`SECTION, ${name.toUpperCase()} CASE`, name.toUpperCase()];
  const room = left - 20;
  const fits = (title: string): boolean => textWidth(title, true) <= room;
  return (
    <g>
      <Caption
        x={1}
        y={y}
        text={manyCases ? (titles.find(fits) ?? shortened(name, room, true)) : 'SECTION'}
        fill={palette.ink}
        bold
      />
      <Caption x={left - 5} y={y} text="0" fill={palette.muted} anchor="end" />
      <rect x={px(left)} y={y - 2} width={half} height="4" fill={palette.muted} />
      <rect
        x={px(left)}
        y={y - 2}
        width={2 * half}
        height="4"
        fill="none"
        stroke={palette.muted}
        stroke-width="0.8"
      />
      <Caption x={right + 5} y={y} text={scaleBar.text} fill={palette.muted} />
    </g>
  );
}

function Entry({ entry, palette }: { entry: KeyEntry; palette: Palette }): JSX.Element {
  const { note, indent, title, lines } = entry;
  const afterTitle = title === undefined ? 0 : textWidth(title, true) + 8;
  return (
    <>
      <g transform={`translate(${SAMPLE.width / 2} 0)`}>
        {note.sample?.map((mark) => (
          <Stroke mark={mark} palette={palette} />
        ))}
      </g>
      {title !== undefined && <Caption x={indent} y={0} text={title} fill={palette.ink} bold />}
      {lines.map(
        (text, index) =>
          text !== '' && (
            <Caption
              x={indent + (index === 0 ? afterTitle : 0)}
              y={index * LINE_HEIGHT}
              text={text}
              fill={title === undefined ? palette.muted : palette.ink}
              symbols={title !== undefined}
            />
          ),
      )}
    </>
  );
}
