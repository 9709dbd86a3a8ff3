import type { JSX } from 'preact';
import type { Analysis, Condition } from '../../engine/model/analysis.js';
import type { Check } from '../../engine/model/check.js';
import { FONT_SIZE, textWidth } from '../charts/text.js';
import {
  balanceOf,
  checkTitle,
  formatRequired,
  gather,
  labelledRatio,
  layerList,
  titleOf,
  worstFirst,
  type CheckSet,
} from '../checks.js';
import { isOpen } from '../conditions.js';
import { ConditionRow } from './conditions.js';
import { placeOf } from './data.js';
import { Bar, Sentence, Status, unbroken } from './parts.js';
import { workingKey, type WallProps } from './view.js';
import { openWorking } from './workings.js';

/** A bar for each check against its required value, worst first. Open conditions follow those that fall short. */
export function Checks(props: WallProps): JSX.Element {
  const { analysis } = props;
  const sets = worstFirst(gather(analysis.checks));
  const failing = sets.filter(({ worst }) => worst.status === 'fail');
  const row = (set: CheckSet): JSX.Element => <CheckRow key={workingKey(set.worst)} set={set} {...props} />;
  const conditionRow = (each: Condition): JSX.Element => (
    <ConditionRow key={each.code} condition={each} {...props} />
  );
  return (
    <section aria-label="Checks">
      <h2>
        Checks <small>worst first; the tick marks what is required</small>
      </h2>
      <ul class="checks" style={columnWidths(sets)}>
        {failing.map(row)}
        {analysis.conditions.filter(isOpen).map(conditionRow)}
        {analysis.pending.map((id) => (
          <li key={id}>
            <div class="row check">
              <Status status="pending" />
              <span class="name">{titleOf(id)}</span>
              <span class="bar searching" />
              <span class="ratio">searching</span>
            </div>
          </li>
        ))}
        {sets.slice(failing.length).map(row)}
        {analysis.conditions.filter((each) => !isOpen(each)).map(conditionRow)}
      </ul>
    </section>
  );
}

/** Each row is a grid of its own, so the bars line up only if all are told the widest name and ratio. */
function columnWidths(sets: readonly CheckSet[]): Record<string, string> {
  const widest = (textOf: (check: Check) => string): string =>
    `${Math.max(5, ...sets.map(({ worst }) => textWidth(textOf(worst)) / FONT_SIZE + 0.8)).toFixed(1)}em`;
  return {
    '--name': widest(checkTitle),
    '--ratio': widest((check) => `${labelledRatio(check)} ≥ ${formatRequired(check.required)}`),
  };
}

function CheckRow({ set, ...props }: WallProps & { set: CheckSet }): JSX.Element {
  const { wall, analysis, view, host } = props;
  const { worst } = set;
  const show = (): void => {
    host.setView({ ...view, loadCase: worst.case });
    host.reveal(placeOf(wall, worst.input));
  };
  return (
    <li data-check={worst.id} data-case={worst.case}>
      <button class="row check" title="Go to the value that governs it" onClick={show}>
        <Status status={worst.status} />
        <span class="name">{checkTitle(worst)}</span>
        <Bar check={worst} />
        <span class="ratio">
          <b class={worst.status}>{labelledRatio(worst)}</b>
          <span class="hint">
            {' '}
            {worst.status === 'fail' ? '<' : '≥'} {formatRequired(worst.required)}
          </span>
        </span>
        <span class="detail">{unbroken(detailOf(set, analysis))}</span>
      </button>
      <button
        class="to-working"
        title="Show the working"
        aria-label={`Working of ${checkTitle(worst)}`}
        onClick={() => openWorking(props, worst, 0)}
      >
        ƒ
      </button>
    </li>
  );
}

function detailOf({ worst, checks }: CheckSet, { wall }: Analysis): string {
  const failing = checks.filter(({ status }) => status === 'fail');
  const worstLayer = layerList([worst]);
  const layers =
    failing.length > 1 && worstLayer ? `${layerList(failing)} fall short; worst, ${worstLayer}` : worstLayer;
  const context = [layers, worst.governedBy].filter(Boolean).join(', ');
  return `${context}${context && ': '}${balanceOf(worst, wall.units)}`;
}

export function NotChecked({ analysis }: { analysis: Analysis }): JSX.Element {
  return (
    <section aria-label="Not checked">
      <h2>Not checked</h2>
      <ul class="omitted">
        {analysis.notChecked.map(({ id, reason }) => (
          <li>
            <b>{titleOf(id)}.</b> <Sentence text={reason} />
          </li>
        ))}
      </ul>
    </section>
  );
}
