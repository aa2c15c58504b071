import type { ReactNode } from 'react';
import type { Changes } from '../../advice/advice-types';
import type { Prepared } from '../../billing/prepare';
import { useLanguage, useText } from '../shell/language';
import type { Words } from '../shell/messages';
import { changeWithUndo } from './change-with-undo';
import { withContract } from './form-changes';
import { changeName, savingsText } from './savings.text';

interface Props {
  prepared: Prepared;
  changes: Changes;
  className?: string;
}

/** Nothing where neither the group nor the power changes. */
export function ApplyButton({ prepared, changes: { group, contractedKW }, className = 'button' }: Props): ReactNode {
  const text = useText(savingsText);
  const language = useLanguage();
  if (!group && !contractedKW) return null;
  const contract = { group, contractedKW };
  const name: Words = (spoken) => changeName(contract, spoken);
  // The form keeps one group's zones at a time, while the advice estimated the new ones from those typed.
  const losesZones =
    group?.zones &&
    group.zones !== prepared.group.zones &&
    prepared.scenario.readings?.some(({ kWh }) => typeof kWh === 'object');
  const details: Words[] | undefined = losesZones ? [(spoken) => savingsText[spoken].zonesAnew] : undefined;
  return (
    <button
      type="button"
      className={`${className} no-print`}
      aria-label={`${text.apply}: ${name(language)}`}
      onClick={() => changeWithUndo((form) => withContract(form, contract), name, details)}
    >
      {text.apply}
    </button>
  );
}
