import { InputError } from '../../base/problem';
import { describeProblem } from '../../text/problems.text';
import { showMessage, type Message, type Words } from '../shell/messages';
import { filesText } from './files.text';

const MAX_REASONS = 5;

export function reasonsOf(error: unknown): Words[] {
  if (!(error instanceof InputError)) return [(language) => filesText[language].unreadable];
  return error.problems.map((problem) => (language) => describeProblem(problem, language));
}

/** Reports a file that cannot be used, as an alert. */
export function refuseFile(name: string, reasons: readonly Words[], action?: Message['action']): void {
  const more: Words[] =
    reasons.length > MAX_REASONS ? [(language) => filesText[language].more(reasons.length - MAX_REASONS)] : [];
  showMessage({
    topic: `file:${name}`,
    tone: 'error',
    text: (language) => filesText[language].refused(name),
    details: [...reasons.slice(0, MAX_REASONS), ...more],
    action,
  });
}

export function confirmFile(name: string): void {
  showMessage({ topic: 'file:', tone: 'good', text: (language) => filesText[language].opened(name) });
}
