import type { Verb } from "../../core/verb.ts";
import { findVerb, verifyVerb } from "./search/verbs.ts";
import { historyVerb, lintVerb, listVerb, outlineVerb, readVerb } from "./store/read-verbs.ts";
import { createVerb, deleteVerb, updateVerb } from "./store/write-verbs.ts";

export const VERBS: readonly Verb[] = [
  findVerb,
  listVerb,
  outlineVerb,
  readVerb,
  createVerb,
  updateVerb,
  deleteVerb,
  historyVerb,
  verifyVerb,
  lintVerb,
];
