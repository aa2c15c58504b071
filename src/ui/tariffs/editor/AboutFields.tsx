import type { ReactNode } from 'react';
import { MAX_OPERATOR_LENGTH, type About } from '../../../tariff/schema';
import { problemSentence } from '../../../text/problems.text';
import { findingSentence } from '../../../text/tariff-checks.text';
import { Card } from '../../controls/Card';
import { DateField, TextField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { tariffsText } from '../tariffs.text';
import { useEditing } from './editing';
import { editorText } from './editor.text';

interface Bound {
  name: string;
  value: string;
  error?: string;
  onChange(typed: string): void;
}

export function AboutFields(): ReactNode {
  const language = useLanguage();
  const text = useText(editorText);
  const { operator: operatorLabel } = useText(tariffsText);
  const { tariff, findings, edit } = useEditing();
  const { operator, approved, term = { from: '', to: '' } } = tariff.about;

  const bound = (field: string, value: string, change: (typed: string) => Partial<About>): Bound => {
    const name = `about.${field}`;
    const finding = findings.find((candidate) => candidate.field === name);
    const required = problemSentence({ code: 'required', field: name }, language);
    const onChange = (typed: string): void =>
      edit((now) => ({ ...now, about: { ...now.about, ...change(typed) } }), name);
    return { name, value, onChange, error: finding && (value ? findingSentence(finding, language) : required) };
  };
  const withTerm = (dates: typeof term): Partial<About> => ({ term: dates.from || dates.to ? dates : undefined });
  return (
    <Card title={text.about}>
      <div className="fields">
        <TextField
          label={operatorLabel}
          maxLength={MAX_OPERATOR_LENGTH}
          {...bound('operator', operator, (typed) => ({ operator: typed.trimStart() }))}
        />
        <DateField
          label={text.from}
          hint={!tariff.about.term && text.termHint}
          {...bound('term.from', term.from, (from) => withTerm({ ...term, from }))}
        />
        <DateField label={text.to} {...bound('term.to', term.to, (to) => withTerm({ ...term, to }))} />
        <DateField
          label={text.approved}
          hint={text.approvedHint}
          {...bound('approved', approved, (typed) => ({ approved: typed, published: undefined }))}
        />
      </div>
    </Card>
  );
}
