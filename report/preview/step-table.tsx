import type { JSX } from 'preact';
import type { Table } from '../../engine/model/working.js';
import type { UnitSystem } from '../../engine/model/wall.js';
import { workedColumns } from '../working.js';
import { Symbols } from './parts.js';

/** Closed at first: a surface has fifty slices or more. */
export function StepTable({ table, system }: { table: Table; system: UnitSystem }): JSX.Element {
  const columns = workedColumns(table, system);
  return (
    <details class="step-table">
      <summary>Each {table.noun.toLowerCase()}</summary>
      <dl class="legend">
        {columns.map(({ symbol, formula, label }) => (
          <div>
            <dt>
              <Symbols text={formula ? `${symbol} = ${formula}` : symbol} />
            </dt>
            <dd>{label}</dd>
          </div>
        ))}
      </dl>
      <div class="scroller" tabIndex={0}>
        <table class="layers">
          <thead>
            <tr>
              <th scope="col">
                {table.noun}
                <small />
              </th>
              {columns.map(({ symbol, unit }) => (
                <th scope="col">
                  <Symbols text={symbol} />
                  <small>{unit}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((number, row) => (
              <tr>
                <th scope="row">{number}</th>
                {columns.map(({ cells }) => (
                  <td>{cells[row]}</td>
                ))}
              </tr>
            ))}
            <tr>
              <th scope="row">Σ</th>
              {columns.map(({ total }) => (
                <th>{total}</th>
              ))}
            </tr>
          </tbody>
        </table>
      </div>
    </details>
  );
}
