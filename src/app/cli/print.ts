import picocolors from "picocolors";
import type { KnownError } from "../../base/errors.ts";
import { hasErrors } from "../../base/findings.ts";
import { spellSkills } from "../../pack-api/skill.ts";
import type { VerbResult } from "../../pack-api/verbs/verb.ts";
import { HOSTS } from "../host.ts";
import { type Colours, formatFindings } from "./format-findings.ts";
import { hostInUse } from "./host-in-use.ts";
import type { Terminal } from "./terminal.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: text from files must not be able to drive the terminal
const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;

function coloursFor({ isInteractive, env }: Terminal): Colours {
  return picocolors.createColors(isInteractive && !env.NO_COLOR && env.TERM !== "dumb");
}

function wordingFor(terminal: Terminal): Record<"spelled" | "plain", (text: string) => string> {
  const { typedCommand } = HOSTS[hostInUse(terminal)];
  const spelled = (text: string): string => spellSkills(text, typedCommand);
  return { spelled, plain: (text) => spelled(text).replace(CONTROLS, "\ufffd") };
}

export function printResult(result: VerbResult, terminal: Terminal, json: boolean): number {
  const { spelled, plain } = wordingFor(terminal);
  const { data, text, findings, condensed } = result;
  const exitCode = result.exitCode ?? Number(hasErrors(findings ?? []));
  if (json) {
    terminal.out(
      `${spelled(JSON.stringify({ ok: exitCode === 0, ...data, ...(findings && { findings }) }, null, 2))}\n`,
    );
  } else {
    const listed = formatFindings(findings ?? [], { colours: coloursFor(terminal), plain, condensed });
    const blocks = [plain(text ?? "").trimEnd(), listed].filter(Boolean);
    if (blocks.length > 0) terminal.out(`${blocks.join("\n\n")}\n`);
  }
  return exitCode;
}

export function printError(
  { code, message, fix, findings, exitCode }: KnownError,
  terminal: Terminal,
  json: boolean,
): number {
  const { spelled, plain } = wordingFor(terminal);
  if (json) {
    terminal.out(`${spelled(JSON.stringify({ ok: false, error: { code, message, fix }, findings }, null, 2))}\n`);
  } else {
    const colours = coloursFor(terminal);
    const lines = [
      `${colours.red("onrecord:")} ${plain(message)}`,
      formatFindings(findings, { colours, plain }),
      plain(fix ?? ""),
    ];
    terminal.err(`${lines.filter(Boolean).join("\n")}\n`);
  }
  return exitCode;
}
