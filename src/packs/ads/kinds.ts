import type { Kind } from "../../core/records/kind.ts";

export const KINDS: readonly Kind[] = [];
