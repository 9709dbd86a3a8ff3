import type { JSX } from 'preact';
import type { Condition } from '../../engine/model/analysis.js';
import { formatText } from '../../units/display.js';
import { conditionTitle } from '../conditions.js';
import { placeOf } from './data.js';
import { Sentence, Status, unbroken } from './parts.js';
import type { WallProps } from './view.js';

/** A row among the checks. An open one leads to its warning, where the quick fix is; an accepted one to its reason. */
export function ConditionRow({ condition, ...props }: WallProps & { condition: Condition }): JSX.Element {
  const { wall, analysis, host } = props;
  const { code, input, message, reason } = condition;
  const open = reason === undefined;
  return (
    <li data-condition={code}>
      <button
        class="row condition"
        title={open ? 'Go to its cause, to mend it or accept it' : 'Go to the reason'}
        onClick={() => host.reveal(placeOf(wall, open ? input : `accepted.${code}`), true)}
      >
        <Status status={open ? 'open' : 'pass'} />
        <span class="name">{conditionTitle(condition)}</span>
        <b class={open ? 'open' : 'hint'}>{open ? 'open' : 'accepted'}</b>
        <span class="detail">
          <Sentence text={unbroken(formatText(message, analysis.wall.units))} />
        </span>
        {!open && <q class="detail">{reason}</q>}
      </button>
    </li>
  );
}
