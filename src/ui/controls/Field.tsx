import { useId, type ReactNode } from 'react';

export interface FieldProps {
  label: ReactNode;
  /** Where on an invoice the figure is found. */
  hint?: ReactNode;
  error?: string;
  name?: string;
}

/** What ties a control to its label, its hint and its error. */
export interface ControlProps {
  id: string;
  name?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

export function useFieldParts({ hint, error, name }: FieldProps): { control: ControlProps; notes: ReactNode } {
  const id = useId();
  const describedBy = [error && `${id}error`, hint && `${id}hint`].filter(Boolean).join(' ');
  return {
    control: { id, name, 'aria-describedby': describedBy || undefined, 'aria-invalid': error ? true : undefined },
    notes: (
      <>
        {error && (
          <p className="field-error" id={`${id}error`}>
            {error}
          </p>
        )}
        {hint && (
          <p className="field-hint" id={`${id}hint`}>
            {hint}
          </p>
        )}
      </>
    ),
  };
}

interface Props extends FieldProps {
  children(control: ControlProps): ReactNode;
  after?: ReactNode;
}

export function Field({ children, after, ...field }: Props): ReactNode {
  const { control, notes } = useFieldParts(field);
  return (
    <div className="field">
      <label className="field-label" htmlFor={control.id}>
        {field.label}
      </label>
      {children(control)}
      {notes}
      {after}
    </div>
  );
}
