import { messageOf, UsageError } from "../../core/errors.ts";
import { hasErrors } from "../../core/findings.ts";
import { checkAgainst } from "../../core/records/validators.ts";

export function parseJson(text: string, label: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError("invalid-json", `${label} is not JSON: ${messageOf(error)}.`, "Correct it, and try again.");
  }
}

/** The data, once it has passed a schema in schemas/. */
export function checked<Data>(schema: string, data: unknown, label: string): Data {
  const findings = checkAgainst(schema, data, label);
  if (hasErrors(findings)) throw new UsageError("invalid-input", `${label} cannot be used.`, undefined, findings);
  return data as Data;
}
