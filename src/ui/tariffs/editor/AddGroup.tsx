import { useState, type FormEvent, type ReactNode } from 'react';
import type { Problem, ProblemCode } from '../../../base/problem';
import { namingFaults } from '../../../tariff/checks/names';
import { addGroupLike } from '../../../tariff/editing/edit-groups';
import { TEMPLATE } from '../../../tariff/editing/template';
import type { Group } from '../../../tariff/group-schema';
import type { Tariff } from '../../../tariff/schema';
import { identifier } from '../../../tariff/schema-parts';
import { groupSummary } from '../../../text/groups.text';
import { problemSentence } from '../../../text/problems.text';
import { SelectField, TextField } from '../../controls/fields';
import { Icon } from '../../controls/Icon';
import { groupsInArea } from '../../form/model/situation';
import { useLanguage, useText } from '../../shell/language';
import { useEditing } from './editing';
import { editorText } from './editor.text';

const MAX_SYMBOL_LENGTH = 20;

function problemOfSymbol(id: string, taken: readonly string[]): Problem<ProblemCode> | undefined {
  if (!identifier.safeParse(id).success) return { code: id ? 'bad-format' : 'required', field: '' };
  const [clash] = namingFaults(id, taken, '');
  return clash;
}

/** A new group is modelled on one of the tariff's, or on a usual one that it lacks. */
export function AddGroup({ area }: { area: string }): ReactNode {
  const language = useLanguage();
  const text = useText(editorText);
  const { tariff, group, edit, openGroup } = useEditing();
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<string>();
  const [problem, setProblem] = useState<Problem<ProblemCode>>();
  const own = groupsInArea(tariff, area);
  const taken = own.map(({ id }) => id);
  const has = (id: string | undefined): boolean => id === undefined || taken.includes(id);
  const lacking = TEMPLATE.groups.filter(
    ({ id, emOf, borrows }) => !has(id) && has(emOf) && has(borrows?.printedFor) && (!emOf || tariff.rules.em),
  );
  const models = [...own, ...lacking];
  const model = models.find(({ id }) => id === chosen) ?? group;
  const sourceOf = (candidate: Group): Tariff => (lacking.includes(candidate) ? TEMPLATE : tariff);

  const add = (event: FormEvent): void => {
    event.preventDefault();
    const id = typed.trim() || (lacking.includes(model) ? model.id : '');
    const found = problemOfSymbol(id, taken);
    setProblem(found);
    if (found) return;
    edit((now) => addGroupLike(now, sourceOf(model), model, id, area || undefined));
    openGroup(tariff.groups.length);
    setTyped('');
  };
  return (
    <form className="stack" noValidate onSubmit={add}>
      <SelectField
        label={text.like}
        value={model.id}
        options={models.map((candidate) => ({
          value: candidate.id,
          label: `${candidate.id} – ${groupSummary(sourceOf(candidate), candidate, language)}`,
          group: lacking.includes(candidate) ? text.fromTemplate : text.thisTariff,
        }))}
        onChange={setChosen}
      />
      <TextField
        label={text.groupName}
        hint={text.groupNameHint}
        error={problem && problemSentence(problem, language)}
        maxLength={MAX_SYMBOL_LENGTH}
        placeholder={lacking.includes(model) ? model.id : undefined}
        value={typed}
        onChange={setTyped}
      />
      <div className="row">
        <button type="submit" className="button">
          <Icon name="plus" />
          {text.add}
        </button>
      </div>
    </form>
  );
}
