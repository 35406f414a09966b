import type { Child } from "hono/jsx";
import type { Problems, Values } from "../form-input.ts";

export interface FormState {
  values: Values;
  problems?: Problems;
}

interface FieldProps {
  form: FormState;
  name: string;
  label: string;
  hint?: string;
}

function Field({
  form,
  name,
  label,
  hint,
  control,
}: FieldProps & { control(attributes: Record<string, string | undefined>): Child }) {
  const problems = form.problems?.[name];
  const describedBy = [hint && `${name}-hint`, problems && `${name}-problem`]
    .filter(Boolean)
    .join(" ");
  return (
    <div class="field">
      <label for={name}>{label}</label>
      {hint && (
        <p class="small" id={`${name}-hint`}>
          {hint}
        </p>
      )}
      {control({
        id: name,
        name,
        "aria-describedby": describedBy || undefined,
        "aria-invalid": problems && "true",
      })}
      {problems && (
        <p class="problem" id={`${name}-problem`}>
          {problems.join(" ")}
        </p>
      )}
    </div>
  );
}

export const TextArea = ({
  rows,
  look,
  ...field
}: FieldProps & { rows: number; look?: "written" | "code" }) => (
  <Field
    {...field}
    control={(attributes) => (
      <textarea {...attributes} rows={rows} class={look} spellcheck={look !== "code"}>
        {field.form.values[field.name] ?? ""}
      </textarea>
    )}
  />
);

export const Input = ({ type, step, ...field }: FieldProps & { type: string; step?: string }) => (
  <Field
    {...field}
    control={(attributes) => (
      <input {...attributes} type={type} step={step} value={field.form.values[field.name]} />
    )}
  />
);

export const KeyInput = ({ form }: { form: FormState }) => (
  <Input form={{ ...form, values: {} }} name="key" label="API key" type="password" />
);

export const Select = ({
  options,
  ...field
}: FieldProps & { options: readonly (readonly [value: string, label: string])[] }) => (
  <Field
    {...field}
    control={(attributes) => (
      <select {...attributes}>
        {options.map(([value, label]) => (
          <option value={value} selected={value === field.form.values[field.name]}>
            {label}
          </option>
        ))}
      </select>
    )}
  />
);

export function Alert({ problems }: { problems?: Problems }) {
  if (!problems) return null;
  return (
    <div class="notice" role="alert">
      {(
        problems[""] ?? [
          "Something needs correcting; see the marked fields. What you typed is kept.",
        ]
      ).map((problem) => (
        <p>{problem}</p>
      ))}
    </div>
  );
}

export const Submit = ({
  children,
  note,
  other,
}: {
  children: Child;
  note?: string;
  other?: { label: string; action: string };
}) => (
  <div class="actions">
    <button class="button" type="submit">
      {children}
    </button>
    {other && (
      <button class="button quiet" type="submit" formaction={other.action}>
        {other.label}
      </button>
    )}
    {note && <span class="small">{note}</span>}
    <span class="small" role="status" />
  </div>
);
