import type { UnitSystem } from '../engine/model/wall.js';
import {
  arePoints,
  formatNumber,
  formatPoint,
  formatQuantity,
  inUsualUnit,
  unitLabel,
} from '../units/display.js';
import type { InputValue } from './result.js';

/** "5 m", "[0.3, 0.9, 1.5] m", "ribbed". */
export function formatValue(
  { value, measure }: Pick<InputValue, 'value' | 'measure'>,
  system: UnitSystem,
  digits = 4,
): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatQuantity({ value, measure }, system, digits);
  const items = arePoints(value)
    ? value.map((point) => formatPoint(point, system, digits))
    : value.map((each) => formatNumber(inUsualUnit({ value: each, measure }, system), digits));
  return `[${items.join(', ')}] ${unitLabel(measure, system)}`.trimEnd();
}
