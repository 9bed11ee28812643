import { KnownError, messageOf, systemCodeOf, UsageError } from "../../base/errors.ts";

const PERMISSIONS = "Check the folder's permissions and run it again.";
const READ_ONLY =
  "That folder is read-only here, as .agents is in Codex's sandbox. Ask to run the command outside the sandbox, or use your own terminal.";

/** A refusal by the disk, as an error that names the next step. Any other error comes back as it is. */
export function writeFailure(error: unknown): unknown {
  const code = systemCodeOf(error);
  if (!code || error instanceof KnownError) return error;
  const fix = /ENOSPC|EDQUOT|EFBIG/.test(code) ? "Free some disk space and run it again." : PERMISSIONS;
  return new UsageError("write-failed", `Nothing was changed: ${messageOf(error)}`, code === "EROFS" ? READ_ONLY : fix);
}
