import type { Kind } from "../records/kind.ts";
import { selectorsOf } from "../seals/rules.ts";
import { type Config, listOf } from "./config.ts";

const fromRoot = (glob: string): string => glob.replace(/^\.?\//, "");

export function declaredKinds({ kinds }: Config): Kind[] {
  return Object.entries(kinds ?? {}).map(([name, kind]) => {
    const rules = {
      frozen: listOf(kind.frozen),
      writeOnce: listOf(kind.write_once),
      appendOnly: listOf(kind.append_only),
      free: listOf(kind.free),
    };
    return {
      name,
      globs: listOf(kind.glob).map(fromRoot),
      exclude: listOf(kind.exclude).map(fromRoot),
      schema: kind.schema,
      links: listOf(kind.links),
      mirrorsLinks: false,
      seal: selectorsOf(rules).length > rules.free.length ? rules : undefined,
      declared: true,
    };
  });
}
