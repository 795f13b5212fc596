import { type Child, createContext, type FC, type JSX, type PropsWithChildren, useContext } from 'hono/jsx';
import { useWords } from './words.ts';

/** What was typed and what is wrong with it, by field name. The error named '' is about the form as a whole. */
export interface FormState {
  values?: Record<string, string | undefined>;
  errors?: Record<string, string>;
}

const EnclosingForm = createContext<FormState & { id?: string }>({});

export const useFormState = (): FormState => useContext(EnclosingForm);

const controlId = (formId: string | undefined, name: string): string => `${formId ?? 'field'}-${name}`;

interface FormProps extends FormState {
  action: string;
  method?: 'get' | 'post';
  /** Needed when two forms on a page have a field of the same name. */
  id?: string;
  hidden?: Record<string, string | undefined>;
  multipart?: boolean;
  /** `row` puts fields and buttons side by side, for a search or a lone button. */
  layout?: 'stack' | 'row';
}

export const Form: FC<PropsWithChildren<FormProps>> = ({ id, values, errors = {}, hidden = {}, ...form }) => (
  <form
    id={id}
    class={`form-${form.layout ?? 'stack'}`}
    method={form.method ?? 'post'}
    action={form.action}
    enctype={form.multipart ? 'multipart/form-data' : undefined}
    novalidate
  >
    {Object.keys(errors).length > 0 && <ErrorSummary formId={id} errors={errors} />}
    <EnclosingForm.Provider value={{ id, values, errors }}>{form.children}</EnclosingForm.Provider>
    {Object.entries(hidden).map(([name, value]) =>
      value === undefined ? null : <input type="hidden" name={name} value={value} />,
    )}
  </form>
);

// Without a script, autofocus is the one way to bring a keyboard or screen reader to the errors.
const ErrorSummary: FC<{ formId?: string; errors: Record<string, string> }> = ({ formId, errors }) => (
  <div class="notice bad error-summary" role="alert" tabindex={-1} autofocus>
    <p class="notice-title">{useWords().problem}</p>
    <ul>
      {Object.entries(errors).map(([name, message]) => (
        <li>{name ? <a href={`#${controlId(formId, name)}`}>{message}</a> : message}</li>
      ))}
    </ul>
  </div>
);

interface FieldProps {
  name: string;
  label: Child;
  hint?: Child;
  optional?: boolean;
}

/** Splits a field's props into its wording and its control's attributes, and ties the two together. */
function useField<Props extends FieldProps>({ label, hint, optional, ...attributes }: Props) {
  const form = useContext(EnclosingForm);
  const id = controlId(form.id, attributes.name);
  // The summary has to name the field. Under its own label, that would say it twice.
  const error = form.errors?.[attributes.name]?.replace(typeof label === 'string' ? `${label}: ` : '', '');
  const described = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  return {
    value: form.values?.[attributes.name],
    control: {
      id,
      required: !optional,
      'aria-invalid': error ? 'true' : undefined,
      'aria-describedby': described || undefined,
      ...attributes,
    },
    label: (
      <label for={id}>
        {label}
        {optional && <span class="optional"> {useWords().optional}</span>}
      </label>
    ),
    notes: (
      <>
        {hint && (
          <p class="hint" id={`${id}-hint`}>
            {hint}
          </p>
        )}
        {error && (
          <p class="field-error" id={`${id}-error`}>
            {error}
          </p>
        )}
      </>
    ),
  };
}

const Field: FC<PropsWithChildren<{ label: Child; notes: Child }>> = ({ label, notes, children }) => (
  <div class="field">
    {label}
    {notes}
    {children}
  </div>
);

/** An empty field runs as the page does, so that its cursor stands below the label. */
const typedDir = (value: string | undefined): 'auto' | undefined => (value ? 'auto' : undefined);

export const TextField: FC<FieldProps & JSX.IntrinsicElements['input']> = (props) => {
  const { value, control, ...wording } = useField(props);
  return (
    <Field {...wording}>
      <input
        type="text"
        dir={props.type && props.type !== 'text' ? undefined : typedDir(value)}
        value={value}
        {...control}
      />
    </Field>
  );
};

export const TextArea: FC<FieldProps & { code?: boolean } & JSX.IntrinsicElements['textarea']> = ({
  code,
  ...props
}) => {
  const { value, control, ...wording } = useField(props);
  // Browsers drop one line break after the opening tag. It must not be the text's own.
  return (
    <Field {...wording}>
      <textarea rows={5} dir={typedDir(value)} class={code ? 'mono' : undefined} spellcheck={!code} {...control}>
        {`\n${value ?? ''}`}
      </textarea>
    </Field>
  );
};

type Choices = readonly (string | { value: string; label: string })[];

export const SelectField: FC<FieldProps & { options: Choices; required?: boolean }> = ({ options, ...props }) => {
  const { value, control, ...wording } = useField(props);
  return (
    <Field {...wording}>
      <select {...control}>
        {options
          .map((option) => (typeof option === 'string' ? { value: option, label: option } : option))
          .map((option) => (
            <option value={option.value} selected={option.value === value}>
              {option.label}
            </option>
          ))}
      </select>
    </Field>
  );
};

/** Posts `true` when ticked, and nothing when not. */
export const Checkbox: FC<Omit<FieldProps, 'optional'> & { required?: boolean }> = (props) => {
  const { value, control, label, notes } = useField({ required: false, ...props });
  return (
    <div class="field checkbox">
      <input type="checkbox" value="true" checked={value === 'true'} {...control} />
      {label}
      {notes}
    </div>
  );
};

/** A few choices, all in view. The error summary's link leads to the first. */
export const RadioGroup: FC<{
  name: string;
  legend: Child;
  options: readonly { value: string; label: Child; hint?: Child }[];
}> = ({ name, legend, options }) => {
  const { value, control, notes } = useField({ name, label: legend });
  return (
    <fieldset class="choices" aria-describedby={control['aria-describedby']}>
      <legend>{legend}</legend>
      {notes}
      {options.map((option, at) => (
        <label>
          <input
            type="radio"
            id={at === 0 ? control.id : undefined}
            name={name}
            value={option.value}
            checked={option.value === value}
            required
          />
          <span>
            {option.label} {option.hint && <span class="hint">{option.hint}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
};

export const Fieldset: FC<PropsWithChildren<{ legend: Child }>> = ({ legend, children }) => (
  <fieldset>
    <legend>{legend}</legend>
    <div class="form-stack">{children}</div>
  </fieldset>
);
