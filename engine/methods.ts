import { AASHTO_METHODS } from './codes/aashto/index.js';
import { classic } from './codes/classic/index.js';
import { fhwaNail } from './codes/fhwa-nail/index.js';
import type { Method } from './model/method.js';
import { bang } from './papers/bang/index.js';
import { chen } from './papers/chen/index.js';
import { huang } from './papers/huang.js';

export const METHODS: readonly Method[] = [classic, chen, huang, bang, fhwaNail, ...AASHTO_METHODS];

export function methodNamed(id: string): Method | undefined {
  return METHODS.find((method) => method.id === id);
}
