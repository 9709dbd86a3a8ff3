import { insertInto } from '../../../language/editing/insert.js';
import { contains, spanOf } from '../../../language/syntax/source.js';
import type { Diagnostic } from '../../../report/result.js';
import type { Snapshot } from '../../results.js';
import type { Fix } from './fix.js';

/** The reason is left empty, which is an error until the engineer writes one: no click makes a wall green. */
export function acceptFixes({ compiled }: Snapshot, message: Diagnostic): Fix[] {
  const { condition, severity } = message;
  const wall = compiled.walls.find(({ name }) => name === message.wall);
  if (condition === undefined || severity !== 'warning' || !wall?.node) return [];
  const own = wall.blocks.get('accepted')?.nodes.findLast((node) => contains(wall.span, spanOf(node)));
  const entry = { name: condition, value: '""' };
  const edit = own
    ? insertInto(own, [entry])
    : insertInto(wall.node, [{ header: 'accept', members: [entry] }]);
  return [{ title: `Accept ${condition} in ${wall.name}, with a reason`, answers: [message], edits: [edit] }];
}
