import { claudeCodeSetup } from "../../hosts/claude-code/setup.ts";
import { codexSetup } from "../../hosts/codex/setup.ts";
import type { Machine } from "../../hosts/machine.ts";
import type { HostSetup } from "../../hosts/setup.ts";
import { HOST_NAMES, type HostName } from "../host.ts";

export const SETUPS: Readonly<Record<HostName, HostSetup>> = { "claude-code": claudeCodeSetup, codex: codexSetup };

export const registeredHosts = (machine: Machine): HostName[] =>
  HOST_NAMES.filter((host) => SETUPS[host].isRegistered(machine));
