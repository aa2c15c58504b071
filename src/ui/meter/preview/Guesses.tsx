import type { ReactNode } from 'react';
import {
  CHOICES,
  KIND_ROLES,
  ALL_POINTS,
  type ChoiceName,
  type MeterOverrides,
} from '../../../metering/files/overrides';
import type { FileReport } from '../../../metering/files/report';
import { meterNames } from '../../../text/meter-names.text';
import { pointLabel } from '../../../text/meter-questions.text';
import { SelectField } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { previewText } from './preview.text';

export const MAIN_CHOICES = ['unit', 'stepMinutes', 'labels', 'clock'] as const;
export const OTHER_CHOICES = (Object.keys(CHOICES) as ChoiceName[]).filter(
  (name) => !MAIN_CHOICES.some((main) => main === name),
);

const HEADER_ROWS = 30;

export interface GuessProps {
  report: FileReport;
  overrides: MeterOverrides;
  onChange(added: MeterOverrides): void;
}

/** What the reader settled on. The unit and the step are those of the import, where the series differ. */
function guessesOf(report: FileReport): MeterOverrides {
  const separator = report.table?.separator;
  if (report.status !== 'read') return { separator };
  const { channels, labels, clock, dateOrder, decimalMark } = report.understood;
  const { unit, stepMinutes } = channels.find(({ channel }) => channel.endsWith('import')) ?? channels[0] ?? {};
  return {
    separator,
    unit,
    stepMinutes,
    labels,
    dateOrder,
    decimalMark,
    clock: clock === 'offsets' ? undefined : clock,
  };
}

export function ChoiceField({ name, report, overrides, onChange }: GuessProps & { name: ChoiceName }): ReactNode {
  const text = useText(previewText);
  const names = useText(meterNames);
  const understood = report.status === 'read' ? report.understood : undefined;
  const choices: readonly (string | number)[] = CHOICES[name];
  const labels: Record<string, string> = names.choices[name].options;
  const value = overrides[name] ?? guessesOf(report)[name];
  const automatic = name === 'clock' && understood?.clock === 'offsets' ? text.offsets : text.automatic;
  const isAssumed =
    name === 'clock' ? understood?.clockAssumed : name === 'unit' && understood?.channels[0]?.unitAssumed;
  return (
    <SelectField
      label={names.choices[name].name}
      hint={isAssumed && text.assumed}
      value={String(value ?? '')}
      options={[
        ...(value === undefined || overrides[name] ? [{ value: '', label: automatic }] : []),
        ...choices.map((choice) => ({ value: String(choice), label: labels[choice] ?? '' })),
      ]}
      onChange={(chosen) => onChange({ [name]: choices.find((choice) => String(choice) === chosen) })}
    />
  );
}

export function HeaderRowField({ report, overrides, onChange }: GuessProps): ReactNode {
  const text = useText(previewText);
  const row = overrides.headerRow ?? report.table?.headerRow ?? 0;
  return (
    <SelectField
      label={text.headerRow}
      value={String(row)}
      options={Array.from({ length: Math.max(HEADER_ROWS, row) + 1 }, (_, number) => ({
        value: String(number),
        label: number === 0 ? text.noHeader : String(number),
      }))}
      onChange={(chosen) => onChange({ headerRow: Number(chosen) })}
    />
  );
}

/** For files that hold several supply points, or that name the kind of energy in each row. */
export function ContentFields({ report, overrides, onChange }: GuessProps): ReactNode {
  const text = useText(previewText);
  const language = useLanguage();
  const { roles } = useText(meterNames);
  const { points = [], kinds = [] } = report.status === 'read' ? report.understood : {};
  // A kind that the user changed stays in sight even if the file can then no longer be read.
  const roleByKind = { ...Object.fromEntries(kinds.map((kind) => [kind.text, kind.role])), ...overrides.kinds };
  return (
    <>
      {points.length > 0 && (
        <SelectField
          label={roles.point}
          value={overrides.point ?? ''}
          options={[
            { value: '', label: text.automatic },
            ...[...points, ALL_POINTS].map((value) => ({ value, label: pointLabel(value, language) })),
          ]}
          onChange={(point) => onChange({ point: point || undefined })}
        />
      )}
      {Object.entries(roleByKind).map(([kind, role]) => (
        <SelectField
          key={kind}
          label={text.kind(kind)}
          value={role}
          options={KIND_ROLES.map((value) => ({ value, label: roles[value] }))}
          onChange={(chosen) => onChange({ kinds: { [kind]: chosen } })}
        />
      ))}
    </>
  );
}
