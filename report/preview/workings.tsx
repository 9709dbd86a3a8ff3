import type { ComponentChildren, JSX } from 'preact';
import type { Check } from '../../engine/model/check.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import {
  checkTitle,
  formatRatio,
  formatRequired,
  gather,
  labelledRatio,
  layerList,
  worstFirst,
  type CheckSet,
} from '../checks.js';
import { MARKS } from '../verdict.js';
import { workedLine, type WorkedLine } from '../working.js';
import { Status, Symbols, unbroken } from './parts.js';
import { StepTable } from './step-table.js';
import { workingKey, type WallProps } from './view.js';

/** Opens a check's working and goes to it. Layer 0 follows whichever layer is worst. */
export function openWorking({ view, host }: WallProps, check: Check, layer: number): void {
  host.setView({ ...view, opened: { ...view.opened, [workingKey(check)]: layer } });
  const heading = document.getElementById(workingKey(check));
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView({ block: 'start' });
}

export function Workings(props: WallProps): JSX.Element | null {
  if (props.analysis.checks.length === 0) return null;
  return (
    <section aria-label="Working">
      <h2>Working</h2>
      {worstFirst(gather(props.analysis.checks)).map((set) => (
        <Disclosure key={workingKey(set.worst)} set={set} {...props} />
      ))}
    </section>
  );
}

function Disclosure({
  set: { worst, checks },
  analysis,
  view,
  host,
}: WallProps & { set: CheckSet }): JSX.Element {
  const key = workingKey(worst);
  const { [key]: layer, ...others } = view.opened;
  const open = layer !== undefined;
  const check = checks.find((each) => each.layer === layer) ?? worst;
  const choose = (chosen?: number): void =>
    host.setView({ ...view, opened: chosen === undefined ? others : { ...others, [key]: chosen } });
  return (
    <div class="working">
      <button id={key} class="row" aria-expanded={open} onClick={() => choose(open ? undefined : 0)}>
        <span class="name">{checkTitle(check)}</span>
        <span class="hint">{[layerList([check]), check.governedBy].filter(Boolean).join(', ')}</span>
        <span class="ratio">
          {labelledRatio(check)} <Status status={check.status} />
        </span>
      </button>
      {open && checks.length > 1 && worst.layer !== undefined && (
        <select
          aria-label="Layer"
          value={layer}
          onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
        >
          <option value={0}>The worst layer</option>
          {checks.map((each) => (
            <option value={each.layer}>
              Layer {each.layer}: {labelledRatio(each)} {MARKS[each.status]}
            </option>
          ))}
        </select>
      )}
      {open && <Steps check={check} system={analysis.wall.units} />}
    </div>
  );
}

function Steps({ check, system }: { check: Check; system: UnitSystem }): JSX.Element {
  const steps = check.working.map((step) => ({
    line: workedLine(step, system),
    table: step.table,
    given: !step.formula && step.operands.length === 0,
  }));
  const last = steps.at(-1);
  // The ratio reads here as it does everywhere else: rounded down.
  if (last && check.ratio !== null) last.line = { ...last.line, result: formatRatio(check.ratio) };
  return (
    <>
      {!last && (
        <p class="hint">This wall has too many layers to show the working of each here. The report has it.</p>
      )}
      <dl class="givens">
        {steps
          .filter(({ given }) => given)
          .map(({ line }) => (
            <div>
              <dt>
                <Symbols text={line.symbol} /> = {line.result}
              </dt>
              <dd>
                {line.label} {line.source && <cite>{line.source}</cite>}
              </dd>
            </div>
          ))}
      </dl>
      <ol class="steps">
        {steps
          .filter(({ given }) => !given)
          .map(({ line, table }) => (
            <Step line={line}>{table && <StepTable table={table} system={system} />}</Step>
          ))}
      </ol>
      <p class={`conclusion ${check.status}`}>
        <Status status={check.status} />{' '}
        {check.ratio === null
          ? 'There is no demand, so the check passes.'
          : `${labelledRatio(check)} ${check.status === 'fail' ? 'is below' : 'reaches'} the required ${formatRequired(check.required)}.`}
      </p>
    </>
  );
}

function Step({
  line: { label, source, symbol, formula, numbers, result },
  children,
}: {
  line: WorkedLine;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <li>
      <span class="label">
        {label} {source && <cite>{source}</cite>}
      </span>
      <span class="equation">
        <span>
          <Symbols text={symbol} />
        </span>
        <span class="sides">
          {formula && (
            <span>
              = <Symbols text={formula} />
            </span>
          )}
          {numbers && <span class="numbers">= {unbroken(numbers)}</span>}
          <b>= {unbroken(result)}</b>
        </span>
      </span>
      {children}
    </li>
  );
}
