import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { inCase } from '../../engine/further-cases.js';
import { caseTitle } from '../checks.js';
import { hasSlips, usualSubject, type Subject } from '../section/sheet.js';
import { placeOf } from './data.js';
import { Drawing } from './drawing.js';
import { Status, Switch } from './parts.js';
import type { WallProps } from './view.js';

const SUBJECTS: readonly [Subject, string][] = [
  ['wall', 'wall'],
  ['slips', 'slip surfaces'],
];

/** The section, under its switches. */
export function SectionView(props: WallProps): JSX.Element {
  const { wall, analysis, loadCase, view, host } = props;
  // Each keystroke starts a new search. The frame of the last finished one keeps the drawing from jumping meanwhile.
  const settled = useRef(analysis);
  if (analysis.pending.length === 0 || analysis.wall.name !== settled.current.wall.name)
    settled.current = analysis;
  const hasChoice = hasSlips(analysis) && analysis.layers.length > 0;
  const subject = (hasChoice ? view.subject : undefined) ?? usualSubject(settled.current);
  return (
    <section aria-label="Section" class="section">
      <div class="switches">
        <LoadCases {...props} />
        {hasChoice && (
          <Switch
            name="View"
            choices={SUBJECTS}
            chosen={subject}
            onChoose={(each) => host.setView({ ...view, subject: each })}
          />
        )}
      </div>
      <Drawing
        analysis={inCase(analysis, loadCase)}
        loadCase={loadCase}
        subject={subject}
        framed={settled.current.figures}
        onPick={(input) => host.reveal(placeOf(wall, input))}
      />
    </section>
  );
}

/** It switches the section, the layers and the charts. The checks list every case, so that none can hide a failure. */
function LoadCases({ analysis, loadCase, view, host }: WallProps): JSX.Element | null {
  const cases = [...new Set(analysis.checks.map((check) => check.case))];
  if (cases.length < 2) return null;
  const statusOf = (name: string): 'fail' | 'pending' | 'pass' => {
    if (analysis.checks.some((check) => check.case === name && check.status === 'fail')) return 'fail';
    return analysis.pending.length > 0 ? 'pending' : 'pass';
  };
  const choices = cases.map(
    (name) => [name, [<Status status={statusOf(name)} />, ` ${caseTitle(name)}`]] as const,
  );
  return (
    <Switch
      name="Load case"
      choices={choices}
      chosen={loadCase}
      onChoose={(name) => host.setView({ ...view, loadCase: name })}
    />
  );
}
