import { claudeCode } from "../hosts/claude-code/adapter.ts";
import { codex } from "../hosts/codex/adapter.ts";
import type { Host } from "../hosts/host.ts";

export const HOST_NAMES = ["claude-code", "codex"] as const;
export type HostName = (typeof HOST_NAMES)[number];

export const HOSTS: Readonly<Record<HostName, Host>> = { "claude-code": claudeCode, codex };
