import type { JSX } from 'preact';
import type { Diagnostic } from '../result.js';
import type { PreviewData } from './data.js';
import { Sentence } from './parts.js';
import type { Host } from './view.js';

const SEVERITIES: Record<Diagnostic['severity'], string> = {
  error: 'Error',
  warning: 'Warning',
  info: 'Note',
};

interface MessagesProps {
  readonly data: PreviewData;
  readonly kind: 'errors' | 'notes';
  readonly host: Host;
}

/** The diagnostics, less those of checks that fall short, and of conditions, which have their rows. */
export function Messages({ data: { wall, diagnostics }, kind, host }: MessagesProps): JSX.Element | null {
  const barred = new Set<string>(
    wall?.analysis?.checks.flatMap(({ id, status }) => (status === 'fail' ? id : [])),
  );
  const shown = diagnostics
    .filter(({ code, condition }) => !barred.has(code) && !condition)
    .filter(({ severity }) => (severity === 'error') === (kind === 'errors'))
    .toSorted((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info'));
  if (shown.length === 0) return null;
  return (
    <section aria-label={kind === 'errors' ? 'Errors' : 'Notes'}>
      {kind === 'notes' && <h2>Notes</h2>}
      <ul class="messages">
        {shown.map(({ severity, message, place }) => (
          <li>
            <button class={`row ${severity}`} onClick={() => host.reveal(place, true)}>
              <b>
                {SEVERITIES[severity]}, line {place.line}
              </b>{' '}
              <Sentence text={message} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
