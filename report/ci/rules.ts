// What each kind of message means and what to do about it, for tools that list the kinds apart from the messages.

import { CHECK_IDS } from '../../engine/model/check.js';
import { CONDITION_CODES, CONDITIONS } from '../../engine/model/conditions.js';
import { titleOf } from '../checks.js';
import type { JsonDiagnostic } from '../json.js';

export type Rule = readonly [description: string, help: string];

const RULES: Record<string, Rule> = {
  syntax: [
    'The text does not parse.',
    'Write a property as `name = value`, and a block as `kind Name { … }`.',
  ],
  ambiguous: [
    'The text could be read in two ways.',
    'Write the reading that you mean, as the message shows.',
  ],
  'comma-in-number': ['A number holds a comma.', 'Write decimals with a point, and thousands with nothing.'],
  'merge-conflict': ['The file has git conflict markers.', 'Finish the merge.'],
  'missing-unit': ['A quantity has no unit.', 'Give its unit, even for a zero.'],
  'unknown-unit': ['A unit is not one that Rewall reads.', 'Convert the value to one in the reference.'],
  'wrong-unit': ['A value has the wrong dimension.', 'Check its unit, and the arithmetic that leads to it.'],
  'out-of-range': ['A value is outside what its property can be.', 'Check the number and its unit.'],
  'unlikely-value': ['A value is legal, but far from the usual range.', 'Check the number and its unit.'],
  'unknown-property': ['A block has no such property.', "The reference lists each block's properties."],
  'unknown-block': ['No such block can stand here.', 'The reference lists the blocks and their places.'],
  'unknown-name': ['A name is not declared.', 'Declare it, or import the file that does.'],
  'missing-property': ['A block lacks a property that it needs.', 'Add the property that the message names.'],
  'missing-block': ['A wall lacks a block that it needs.', 'Add the block that the message names.'],
  repeated: ['A name, a block or a property is given twice.', 'Remove or rename one of them.'],
  import: ['An imported file cannot be read.', 'Check its path, which is relative to the importing file.'],
  unreadable: [
    'A file or a folder cannot be read, so its walls are not checked.',
    'Mend the link or the permissions.',
  ],
  'outside-method': ["The wall's method cannot account for an input.", 'Choose a method that can.'],
  'no-reason': ['A condition is accepted with no reason.', 'Write why it is acceptable for this wall.'],
  'idle-accept': ['A wall accepts a condition that it does not have.', 'Remove it from `accept`.'],
  'no-size': [
    'No value of an `auto` size passes.',
    'Change what stands in the way, which the message names.',
  ],
};

/** For any other code. */
const BY_SEVERITY: Record<JsonDiagnostic['severity'], Rule> = {
  error: ['A fault stands in the way of a verdict of pass.', 'Mend what the message names, and check again.'],
  warning: [
    'Something in the design needs the judgement of an engineer.',
    'Read the message, and change the wall if it applies.',
  ],
  info: ['A note on how the wall was analysed.', 'Confirm that it suits your wall.'],
};

export function ruleOf({ code, severity, condition }: JsonDiagnostic): Rule {
  if (condition !== undefined) {
    const kinds = CONDITION_CODES.map((each) => CONDITIONS[each]).filter(({ notes }) =>
      notes.some((each) => each === code),
    );
    return [
      kinds.map(({ help }) => help).join(' '),
      'A pass rests on this condition. Mend the wall, or give it an `accept` block with the code that the message names, and a reason.',
    ];
  }
  const check = CHECK_IDS.find((id) => id === code);
  if (!check) return RULES[code] ?? BY_SEVERITY[severity];
  return [
    `${titleOf(check)}: the wall does not reach the ratio that this check requires.`,
    'Strengthen the wall; the message names a size that passes, where there is one. `rewall report` sets out the calculation.',
  ];
}
