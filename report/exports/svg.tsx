import { inCase } from '../../engine/further-cases.js';
import { markupOf } from '../charts/markup.js';
import { PRINT_PALETTE } from '../charts/palette.js';
import { Svg } from '../charts/svg.js';
import { Caption, LINE_HEIGHT, shortened } from '../charts/text.js';
import { standingOfWall } from '../result.js';
import { layOutSection } from '../section/layout.js';
import { Section } from '../section/section.js';
import { verdictLine } from '../verdict.js';
import { governingCase, nameAndTitle, stampOf, type Exported, type Subject } from './subject.js';

const WIDTH = 900;
const MARGIN = 20;
const HEADING = 2 * LINE_HEIGHT + 8;

/** Each wall's section under its name and verdict, one below another. */
export function sectionsSvg(subject: Subject): Exported {
  const palette = PRINT_PALETTE;
  let top = MARGIN;
  const sections = subject.walls.map((wall) => {
    const loadCase = governingCase(wall.analysis);
    const analysis = inCase(wall.analysis, loadCase);
    const options = { analysis, loadCase, width: WIDTH, maxHeight: 620, palette };
    const at = top;
    top += HEADING + layOutSection(options).height + MARGIN;
    const standing = standingOfWall(wall);
    const colour = standing === 'pass' ? palette.pass : standing === 'open' ? palette.tight : palette.fail;
    return (
      <g transform={`translate(${MARGIN} ${at})`}>
        <Caption x={0} y={6} text={shortened(nameAndTitle(wall), WIDTH, true)} fill={palette.ink} bold />
        <Caption x={0} y={8 + LINE_HEIGHT} text={verdictLine(wall)} fill={colour} />
        <g transform={`translate(0 ${HEADING})`}>
          <Section {...options} />
        </g>
      </g>
    );
  });
  const [width, height] = [WIDTH + 2 * MARGIN, top + MARGIN];
  const drawing = (
    <Svg width={width} height={height} palette={palette} label={`Sections from ${subject.file}`}>
      <rect width={width} height={height} fill={palette.paper} />
      {sections}
      <Caption x={MARGIN} y={top} text={stampOf(subject)} fill={palette.muted} />
    </Svg>
  );
  return { content: `<?xml version="1.0" encoding="UTF-8"?>\n${markupOf(drawing)}\n` };
}
