import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { localDate } from "../../base/dates.ts";
import { realPath } from "../../base/files/paths.ts";
import type { Machine } from "../../hosts/machine.ts";
import { StandInHost } from "../../hosts/stand-in/stand-in-host.ts";
import { HOSTS, type HostName } from "../host.ts";
import { SETUPS } from "../install/setups.ts";
import { type Scene, scenesFor } from "./scenes.ts";

export interface PlayedScene extends Omit<Scene, "play"> {
  passed: boolean;
  /** What the hooks told the agent, or why they could not. */
  said: string;
}

/** Plays the agent's part against the real hooks, up to the first scene that fails. `cwd` is a throwaway workspace. */
export function rehearse(host: HostName, machine: Machine, now: Date): Promise<PlayedScene[]> {
  return withScratchFolder(async (scratch) => {
    const [root, today] = [machine.cwd, localDate(now)];
    const bet = join(root, "bets", `${today}-gift-cards.md`);
    const stage = { host: new StandInHost(SETUPS[host], machine, scratch), root, bet, scratch, today };
    const played: PlayedScene[] = [];
    for (const { play, ...scene } of scenesFor(HOSTS[host].agent)) {
      const [{ failure, denial, context, notice = "" }, passed] = await play(stage);
      played.push({ ...scene, passed: passed && !failure, said: failure ?? denial ?? (context || notice) });
      if (failure || !passed) break;
    }
    return played;
  });
}

export async function withScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = realPath(mkdtempSync(join(tmpdir(), "onrecord-")));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
