import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { realPath } from "../../base/files/paths.ts";
import { clip } from "../../base/text/words.ts";
import { type Check, failed, passed, warned } from "../check.ts";
import { findCommands } from "../find-command.ts";
import type { Machine } from "../machine.ts";
import { valueAt } from "../settings/settings-file.ts";
import { readTomlFile, type TomlFile } from "../settings/toml-file.ts";
import type { Registration } from "../setup.ts";
import { codexFiles, HOOKS_FILE } from "./host-files.ts";
import { type HookListing, listHooks } from "./list-hooks.ts";
import { copyOf, isSameCopy } from "./plugin-copy.ts";
import { approvalsIn, idsIn, isOn } from "./registration.ts";

const INSTALL = "Run `onrecord install --host codex`.";
const APPROVE = "Start `codex`, type /hooks and trust each of onrecord's hooks. Then start a new session.";
const UNTRUSTED = "Codex has not been told to trust the hooks, so it skips them and nothing is guarded there.";

export async function checkRegistration(machine: Machine): Promise<Registration> {
  const stop = (check: Check): Registration => ({ checks: [check], pluginRoot: machine.pluginRoot });
  const name = "registration";
  let config: TomlFile;
  try {
    config = readTomlFile(codexFiles(machine).config);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return stop(failed("settings", error.message, "Mend it: Codex cannot use it either."));
  }
  const [id, ...doubles] = idsIn(config).filter((each) => isOn(config, each));
  if (!id) {
    const cause = idsIn(config).length > 0 ? `switched off in ${config.path}` : "not registered with Codex";
    return stop(failed(name, `The plugin is ${cause}.`, INSTALL));
  }
  const copy = copyOf(id, machine);
  if (!copy || !existsSync(join(copy, HOOKS_FILE))) {
    const cause = copy ? `its copy in ${copy} has no hooks for Codex` : "Codex has no copy of it";
    return stop(failed(name, `${config.path} turns the plugin on, but ${cause}.`, INSTALL));
  }
  const checks = [
    realPath(copy) === machine.pluginRoot || isSameCopy(copy, machine.pluginRoot)
      ? passed(name, `Codex loads the plugin from ${copy}.`)
      : warned(name, `Codex loads a copy of the plugin that differs from this one, from ${copy}.`, INSTALL),
    ...doubles.map((other) => warned("hooks-doubled", `${other} is on as well, so the hooks run twice.`, INSTALL)),
    checkSwitches(config) ?? (await checkTrust(id, config, machine)),
  ];
  return { checks, pluginRoot: copy };
}

function checkSwitches({ path, data }: TomlFile): Check | undefined {
  const off = ["hooks", "plugins"].find((feature) => valueAt(data, "features", feature) === false);
  return off ? failed("hooks-off", `${path} turns all ${off} off.`, `Remove features.${off} there.`) : undefined;
}

async function checkTrust(id: string, config: TomlFile, machine: Machine): Promise<Check> {
  const [program] = await findCommands("codex", machine);
  const isInSandbox = machine.env.CODEX_SANDBOX || machine.env.CODEX_SANDBOX_NETWORK_DISABLED;
  const obstacle = isInSandbox ? "it cannot be started from inside its own sandbox" : "there is no codex on the PATH";
  const listing = program && !isInSandbox ? await listHooks(program, machine) : { failure: obstacle };
  if (!("failure" in listing)) return judgeListing(id, listing);
  if (approvalsIn(config).length === 0) return failed("trust", UNTRUSTED, APPROVE);
  const message = `Codex could not be asked whether it still trusts the hooks: ${listing.failure}.`;
  return warned(
    "trust",
    message,
    "Look under /hooks in Codex, or run this in a terminal of your own in which `codex` starts.",
  );
}

function judgeListing(id: string, { hooks, warnings = [], errors = [] }: HookListing): Check {
  const ours = hooks.filter(({ pluginId }) => pluginId === id);
  if (errors[0] && ours.length === 0) {
    return failed("settings", `Codex cannot load its settings: ${clip(errors[0].message, 300)}`, "Mend that.");
  }
  if (ours.length === 0) {
    const cause = warnings.find((warning) => warning.includes("onrecord"));
    const fix = "See whether this project's .codex/config.toml, or your administrator, turns the plugin or hooks off.";
    return failed("hooks-off", `Codex loads none of the hooks here. ${clip(cause ?? "", 400)}`.trim(), fix);
  }
  const statuses = ours.map(({ trustStatus }) => trustStatus);
  if (statuses.includes("modified")) {
    const message =
      "The plugin has changed since its hooks were trusted, so Codex skips them and nothing is guarded there.";
    return failed("trust", message, APPROVE);
  }
  const untrusted = statuses.filter((status) => status !== "trusted" && status !== "managed").length;
  if (untrusted === ours.length) return failed("trust", UNTRUSTED, APPROVE);
  if (untrusted > 0)
    return failed("trust", `Codex trusts only ${ours.length - untrusted} of the ${ours.length} hooks.`, APPROVE);
  if (ours.some(({ enabled }) => !enabled)) {
    return failed("hooks-off", "One of the hooks is switched off in Codex.", "Type /hooks there, and switch it on.");
  }
  return passed("trust", `Codex trusts all ${ours.length} hooks.`);
}
