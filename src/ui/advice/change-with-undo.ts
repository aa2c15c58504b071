import type { FormValues } from '../form/model/form-values';
import { showMessage, type Words } from '../shell/messages';
import { activeSiteOf, changeSite } from '../workspace/workspace';
import { undone } from './form-changes';
import { savingsText } from './savings.text';

/** Changes the form, and says so in a message that can take it back. `name` names the change. */
export function changeWithUndo(change: (form: FormValues) => FormValues, name: Words, details?: Words[]): void {
  const { id, form: before } = activeSiteOf();
  const after = change(before);
  changeSite((site) => ({ ...site, form: after }), id);
  showMessage({
    topic: 'applied',
    tone: 'good',
    text: (language) => savingsText[language].applied(name(language)),
    details,
    action: {
      label: (language) => savingsText[language].undo,
      run: () => changeSite((site) => ({ ...site, form: undone(site.form, before, after) }), id),
    },
  });
  // The button that was pressed goes away with the advice that it applied, and would take the focus along.
  document.getElementById('result')?.focus({ preventScroll: true });
}
