import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatQuantity } from '../../units/display.js';
import { briefly } from '../verdict.js';
import type { PreviewData, WallSummary } from './data.js';
import { moveInList } from './keys.js';
import { Bar, Status } from './parts.js';
import type { Host } from './view.js';

/** Every wall of the file, in its order, with its governing check. */
export function Overview({ data: { walls, wall }, host }: { data: PreviewData; host: Host }): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  // Scrolls the list alone: scrollIntoView would also move the page while the engineer reads further down.
  useLayoutEffect(() => {
    const row = list.current?.querySelector('[aria-current=true]')?.parentElement;
    if (!row || !list.current) return;
    const { scrollTop, clientHeight } = list.current;
    const hidden = row.offsetTop < scrollTop || row.offsetTop + row.offsetHeight > scrollTop + clientHeight;
    if (hidden) list.current.scrollTop = row.offsetTop - (clientHeight - row.offsetHeight) / 2;
  }, [wall?.name]);
  return (
    <nav class="overview" aria-label="Walls">
      <h2>
        {walls.length} walls <small>{tally(walls)}</small>
      </h2>
      {walls.length > LISTED && <Elevation walls={walls} current={wall?.name} host={host} />}
      <ul ref={list} onKeyDown={moveInList}>
        {walls.map(({ name, status, height, units, governing, headline }) => (
          <li>
            <button
              class="row"
              aria-current={name === wall?.name}
              tabIndex={name === wall?.name ? 0 : -1}
              title={headline}
              onClick={() => host.choose(name)}
            >
              <Status status={status} />
              <span class="name">{name}</span>
              <span class="hint">{height && units && formatQuantity(height, units)}</span>
              {governing ? <Bar check={governing} /> : <span class="hint" />}
              <span class="brief">
                {governing && status !== 'pending' ? briefly(governing) : WAITING[status]}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}

/** About as many rows as the list shows without scrolling. */
const LISTED = 5;
const WAITING: Partial<Record<WallSummary['status'], string>> = {
  invalid: 'not analysed',
  pending: 'searching',
};

function tally(walls: readonly WallSummary[]): string {
  const words = {
    fail: ['falls short', 'fall short'],
    invalid: ['has a wrong input', 'have a wrong input'],
    pending: ['awaits a search', 'await a search'],
    open: ['has an open condition', 'have open conditions'],
    pass: ['passes', 'pass'],
  };
  return Object.entries(words)
    .flatMap(([status, [one, many]]) => {
      const count = walls.filter((wall) => wall.status === status).length;
      return count === 0 ? [] : `${count} ${count === 1 ? one : many}`;
    })
    .join(', ');
}

/** The walls side by side at their heights. It repeats the list for the eye and the mouse. */
function Elevation({
  walls,
  current,
  host,
}: {
  walls: readonly WallSummary[];
  current?: string;
  host: Host;
}): JSX.Element {
  const tallest = Math.max(...walls.map(({ height }) => height?.value ?? 0));
  return (
    <div class="elevation" aria-hidden="true">
      {walls.map(({ name, status, height, headline }) => (
        <span
          class={name === current ? 'current' : undefined}
          title={`${name}: ${headline}`}
          onClick={() => host.choose(name)}
        >
          <span class={status} style={{ height: `${height ? (100 * height.value) / tallest : 100}%` }} />
        </span>
      ))}
    </div>
  );
}
