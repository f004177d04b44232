// Controls whose values are parts of the address. A change starts a list from its first page.
import type { ReactElement } from "react";
import { go, useAddress } from "../address.js";

interface Props {
  label: string;
  part: string;
}

export function Input({ label, part, type }: Props & { type: "search" | "date" }): ReactElement {
  const value = useAddress()[part] ?? "";
  return (
    <label>
      {label}
      <input
        type={type}
        value={value}
        autoComplete="off"
        onChange={({ target }) => go({ [part]: target.value, after: undefined }, { replace: true })}
      />
    </label>
  );
}

/** Until one is chosen, the first option holds. */
export function Select({
  label,
  part,
  options,
}: Props & { options: [value: string, text: string][] }): ReactElement {
  const value = useAddress()[part] ?? options[0]?.[0] ?? "";
  // An address can hold a value that is no longer on offer, and it still applies.
  const shown = options.some(([option]) => option === value) ? options : [...options, [value, value]];
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => go({ [part]: target.value, after: undefined })}>
        {shown.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Dates(): ReactElement {
  return (
    <>
      <Input label="From" part="from" type="date" />
      <Input label="To" part="to" type="date" />
    </>
  );
}
